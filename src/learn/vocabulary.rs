//! The few words that tell what a piece of a form is for, in English, Dutch, Danish and German.

use crate::instrument::Intensity;
use unicode_normalization::UnicodeNormalization;

/// Words that answers are made of.
const ANSWERS: &str = "yes no not never none rarely seldom sometimes occasionally often frequently always usually usual \
    less more much same best better worse worst little slight slightly mild mildly moderate moderately severe severely extreme \
    extremely very somewhat quite unable agree disagree neutral true false poor fair good excellent daily weekly monthly \
    times male female unsure \
    ja nee niet nooit geen zelden soms vaak altijd meestal minder meer veel beter slechter weinig licht matig ernstig \
    erg zeer eens oneens slecht goed man vrouw \
    nej ikke aldrig ingen sjældent gange ofte altid mindre mere meget bedre dårligere lidt let moderat svær enig uenig \
    dårlig god mand kvinde \
    nein nicht nie keine selten manchmal oft immer meistens weniger mehr besser schlechter wenig leicht mäßig stark \
    sehr schlecht gut männlich weiblich";
/// As in "3 or 4".
const BETWEEN: &str = "or to of tot eller til oder bis";
/// Two answers that are printed side by side in running text.
const PAIRS: &str = "yes/no y/n true/false t/f m/f male/female left/right l/r ja/nee m/v man/vrouw links/rechts ja/nej \
    m/k mand/kvinde ja/nein m/w männlich/weiblich";
/// What the staff fill in.
const SCORING: &str = "total totals subtotal score scores scoring sum points comments office totaal opmerkingen sumscore \
    ialt point summe gesamt punkte";
/// What is written, and never ticked.
const PARTICULARS: &str = "name date age signature phone address naam datum leeftijd navn dato alder alter";
const ANY_NUMBER: [&str; 24] = [
    "all that appl",
    "all which appl",
    "all those that",
    "all applicable",
    "as many as",
    "more than one answer",
    "more than one box",
    "multiple answers",
    "check any",
    "tick any",
    "mark any",
    "meerdere antwoorden",
    "meer antwoorden",
    "meer dan één",
    "alles wat van toepassing",
    "alle die van toepassing",
    "flere kryds",
    "flere svar",
    "mere end ét",
    "alle der passer",
    "mehrfachnennung",
    "mehrfachantwort",
    "mehrere antworten",
    "alles zutreffende",
];
/// These turn "more than one answer" into its opposite.
const DENIALS: &str = "not never niet ikke nicht keine";
/// How much trouble, or how often, an answer says. The first list that it has a word of decides.
const INTENSITIES: [(Intensity, &str); 2] = [
    (
        Intensity::Most,
        "extreme extremely severe unbearable impossible unable always constantly every lot poor worse worst true daily agree \
        extreem ernstig ernstige ondraaglijk onmogelijk altijd voortdurend dagelijks elke slecht slechter juist \
        ekstremt stærke umuligt altid konstant dagligt hver dårligt dårligere rigtigt \
        extrem unerträglich unmöglich immer ständig täglich jeden jede schlecht schlechter",
    ),
    (
        Intensity::Least,
        "none never no not easily without excellent better best false disagree \
        geen nooit nee niet zonder makkelijk gemakkelijk uitstekend beter onjuist ingen aldrig nej ikke uden fremragende bedre forkert \
        keine nie nein nicht ohne ausgezeichnet besser",
    ),
];
/// A scale of statements ends in what somebody cannot do, though that has a "no" or "not" in it, and begins with what they can.
const DISABLED: [&str; 21] = [
    "cannot",
    "can t",
    "can not",
    "prevents",
    "in bed",
    "because of",
    "due to",
    "kan niet",
    "kan geen",
    "belet",
    "verhindert",
    "vanwege",
    "door de pijn",
    "kan ikke",
    "forhindrer",
    "i sengen",
    "på grund af",
    "kann nicht",
    "kann keine",
    "im bett",
    "wegen",
];
const ABLE: [&str; 4] = ["i can", "ik kan", "jeg kan", "ich kann"];
/// The steps between the ends of a scale, from little to much.
const STEPS: [&str; 3] = [
    "rarely seldom little slight slightly mild mildly several zelden weinig licht lichte verscheidene sjældent lidt let \
    selten wenig leicht einzelnen",
    "sometimes occasionally moderate moderately half soms matig matige helft moderat halvdelen manchmal mäßig hälfte",
    "often frequently usually most severe severely vaak meestal ernstig ernstige ofte oft meistens stark",
];
/// A longer option is a statement, in which such a word may be about anything.
const STEP_WORDS: usize = 6;
/// These mean "most" on a scale of trouble, and "least" in "yes, I can" or "very able".
const PERHAPS_MOST: &str = "yes all totally completely much very ja veel erg volledig iedere meget totalt tiden sehr";

/// Each joint's words. One that ends in `-` may begin a longer word, as it does in "heupklachten".
const JOINTS: [(&str, &str); 6] = [
    ("hip", "hip hips heup- hofte- hüft-"),
    ("knee", "knee knees knie knieën kniep- kniek- knieg- knæ knæet knæp-"),
    ("shoulder", "shoulder shoulders schouder- skulder- schulter-"),
    ("neck", "neck nek nekp- nekk- nakke- nacken-"),
    ("elbow", "elbow elbows elleboog- albue- ellbogen- ellenbogen-"),
    ("ankle", "ankle ankles enkelp- enkelk- ankel- sprunggelenk-"),
];

/// One for each time that a joint is named.
pub fn joints(text: &str) -> Vec<&'static str> {
    let is = |word: &str, known: &str| known.strip_suffix('-').map_or(word == known, |start| word.starts_with(start));
    let joint = |word: &String| JOINTS.iter().find(|(_, list)| list.split(' ').any(|known| is(word, known)));
    words(text).iter().filter_map(joint).map(|(name, _)| *name).collect()
}

/// Whether most letters are Hebrew, Arabic or of their kin, also in the shaped forms that PDFs hold.
pub fn is_right_to_left(text: &str) -> bool {
    let is_own =
        |letter: char| matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}');
    super::description::most(text.chars().filter(|letter| letter.is_alphabetic()), is_own)
}

/// The number that an option's words begin with, or that follows them in brackets.
pub fn code_in(label: &str) -> Option<i32> {
    let number = |word: &str| word.trim_matches(['(', ')', '[', ']', '.', ':', '=']).parse().ok();
    let mut words = label.split([' ', '=']).filter(|word| !word.is_empty());
    number(words.next()?).or_else(|| words.next_back().filter(|word| word.ends_with([')', ']'])).and_then(number))
}

pub fn intensity(text: &str) -> Option<Intensity> {
    INTENSITIES.iter().find(|(_, list)| has_any(text, list)).map(|(intensity, _)| *intensity)
}

/// Which of a scale's two ends is a statement of being unable, if just one is and the other says the opposite.
pub fn unable_end(ends: [&str; 2]) -> Option<usize> {
    let says = |text: &str, phrases: &[&str]| {
        let text = format!(" {} ", words(text).join(" "));
        phrases.iter().any(|phrase| text.contains(&format!(" {phrase} ")))
    };
    let is_unable = |text: &str| says(text, &DISABLED);
    let is_able = |text: &str| !is_unable(text) && (says(text, &ABLE) || intensity(text) == Some(Intensity::Least));
    (0..2).find(|&end| is_unable(ends[end]) && is_able(ends[1 - end]))
}

/// Which step a short option names, if it names just one and does not deny it.
pub fn step(text: &str) -> Option<usize> {
    let mut named = (0..STEPS.len()).filter(|&step| has_any(text, STEPS[step]));
    let is_plain = words(text).len() <= STEP_WORDS && !has_any(text, DENIALS);
    named.next().filter(|_| is_plain && named.next().is_none())
}

pub fn is_perhaps_most(text: &str) -> bool {
    has_any(text, PERHAPS_MOST)
}

/// Text recognition in the wrong language loses accents, and Danish is also written without its own letters.
pub fn unaccented(text: &str) -> String {
    let spelt = text.to_lowercase().replace('æ', "ae").replace('ø', "o").replace('ß', "ss");
    spelt.nfd().filter(|&letter| !unicode_normalization::char::is_combining_mark(letter)).collect()
}

pub fn words(text: &str) -> Vec<String> {
    text.to_lowercase()
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

fn has_any(text: &str, list: &str) -> bool {
    words(text).iter().any(|word| list.split_whitespace().any(|known| known == word))
}

pub fn is_answer(text: &str) -> bool {
    let words = words(text);
    let is_range = words.len() > 1
        && words[0].parse::<u8>().is_ok()
        && words.iter().skip(1).all(|word| word.parse::<u8>().is_ok() || has_any(word, BETWEEN));
    is_range || has_any(text, ANSWERS)
}

pub fn is_pair(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(str::to_lowercase);
    PAIRS
        .split_whitespace()
        .filter_map(|pair| pair.split_once('/'))
        .any(|(a, b)| [(a, b), (b, a)].contains(&(&first, &second)))
}

/// A caption such as "Your score". A sentence that mentions one is something else.
pub fn is_scoring(text: &str) -> bool {
    const CAPTION_WORDS: usize = 4;
    words(text).len() <= CAPTION_WORDS && mentions_scoring(text)
}

pub fn mentions_scoring(text: &str) -> bool {
    has_any(text, SCORING)
}

pub fn is_particular(text: &str) -> bool {
    text.ends_with([':', '=', '#']) || has_any(text, PARTICULARS)
}

pub fn allows_several(text: &str) -> bool {
    let text = text.to_lowercase();
    let mut sentences = text.split(['.', '?', '(', ':']);
    sentences.any(|sentence| {
        ANY_NUMBER.iter().any(|phrase| sentence.find(phrase).is_some_and(|at| !has_any(&sentence[..at], DENIALS)))
    })
}

/// "7", "SP3" or "c" from a text that begins "7)", "SP3", "Section 7" or "c.".
pub fn numbering(text: &str) -> Option<String> {
    const HEADINGS: &str = "section question item vraag spørgsmål frage";
    let mut tokens = text.split_whitespace();
    let first = tokens.next()?;
    let is_named = HEADINGS.split(' ').any(|heading| first.eq_ignore_ascii_case(heading));
    let first = if is_named { tokens.next()? } else { first }.trim_start_matches(['(', '*']);
    // The wording may follow the full stop without a space.
    let wording = first
        .match_indices(['.', ')'])
        .find(|(at, _)| first[at + 1..].starts_with(char::is_uppercase) && first.len() > at + 3);
    let first = wording.map_or(first, |(at, _)| &first[..=at]);
    let bare = first.trim_end_matches(['.', ')', ':']);
    let (letters, rest) = bare.split_at(bare.find(|c: char| c.is_ascii_digit()).unwrap_or(bare.len()));
    let digits = rest.strip_suffix(|c: char| c.is_ascii_lowercase()).unwrap_or(rest);
    let is_punctuated = is_named || bare.len() < first.len();
    let fits = match (letters.len(), digits.len()) {
        (1, 0) => is_punctuated && !is_named,
        (0, 1..=3) => is_punctuated || digits.contains('.'),
        (0, 4..=5) => digits.contains('.'),
        (1..=3, 1..=2) => true,
        _ => false,
    };
    (fits && letters.chars().all(|c| c.is_ascii_alphabetic()) && digits.chars().all(|c| c.is_ascii_digit() || c == '.'))
        .then(|| bare.to_owned())
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbering_needs_punctuation_or_a_prefix() {
        let texts = [
            "7) Stairs",
            "SP3 Pivot",
            "c. Carrying",
            "2.1 Study",
            "*6. Sleep",
            "Section 4 - Work",
            "E18.Reading",
            "3a. Lifting",
            "4 best",
            "A cross",
            "Pain.",
            "1999.",
        ];
        assert_eq!(
            texts.map(|text| super::numbering(text).unwrap_or_default()),
            ["7", "SP3", "c", "2.1", "6", "4", "E18", "3a", "", "", "", ""]
        );
    }

    #[test]
    fn several_answers_are_allowed_in_four_languages_unless_denied() {
        let allowed = [
            "Which? (Tick all that apply)",
            "Meerdere antwoorden mogelijk",
            "Sæt gerne flere kryds",
            "(Mehrfachnennungen möglich)",
        ];
        assert!(allowed.into_iter().all(super::allows_several));
        assert!(!["Tick one box", "Do not give more than one answer"].into_iter().any(super::allows_several));
    }
}
