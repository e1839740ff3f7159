use super::*;
use std::sync::Arc;

/// A stack in a few signs. Digits are pages, `?` is an unread page, `|` begins a new file, and `'` feeds the page before it again. A
/// small letter is the id on the page after it, and a capital the form that it is of.
struct Stack<'a> {
    script: &'a str,
    pages: usize,
    stacking: Stacking,
    packet: usize,
}

fn stack(script: &str, pages: usize) -> Stack<'_> {
    Stack { script, pages, stacking: Stacking::default(), packet: 0 }
}

impl Stack<'_> {
    fn sightings(&self) -> Vec<(Sighting, Option<char>)> {
        let has_ids = self.packet == 0 && self.script.contains(char::is_lowercase);
        let form = |id: char| {
            Arc::new(Form { template_id: id.into(), required: vec![true; self.pages], on_every_page: [has_ids, false] })
        };
        let slots: Slots = ('A'..).take(self.packet).map(|id| vec![id.into()]).collect();
        let (mut all, mut id, mut template) = (Vec::new(), None, 'A');
        for (file, part) in self.script.split('|').enumerate() {
            let (pages_in_file, first) =
                (part.chars().filter(|sign| sign.is_numeric() || "?'".contains(*sign)).count(), all.len());
            for sign in part.chars() {
                let face = match sign {
                    '?' => Face::Unread,
                    '\'' => all.last().map(|(last, _): &(Sighting, _)| last.face.clone()).unwrap(),
                    '1'..='9' => Face::Read { form: form(template), page: sign as usize - '1' as usize },
                    _ => {
                        (id, template) = (
                            Some(sign).filter(char::is_ascii_lowercase).or(id),
                            if sign.is_uppercase() { sign } else { template },
                        );
                        continue;
                    }
                };
                let (position, digest) = (all.len() - first, Some(all.len().to_string()));
                let (stacking, packet) = (self.stacking, (self.packet > 0).then(|| Arc::new(slots.clone())));
                all.push((
                    Sighting {
                        twin: (sign == '\'').then(|| all.len() - 1),
                        file,
                        pages_in_file,
                        position,
                        digest,
                        stacking,
                        packet,
                        face,
                        ..Sighting::default()
                    },
                    id.take(),
                ));
            }
        }
        all
    }

    fn assembled(&self) -> (Vec<Sheet>, Vec<Assembled>) {
        let (mut sightings, ids): (Vec<Sighting>, Vec<Option<char>>) = self.sightings().into_iter().unzip();
        let found = find_sheets(&sightings);
        number_loose_pages(&mut sightings, &found);
        let mut placings = place(&sightings, &found);
        let sheet = |(at, sighting): (usize, &Sighting)| {
            let Face::Read { form, page } = sighting.face.clone() else { return None };
            Some(Sheet {
                key: at.to_string(),
                position: at as u32,
                form,
                page,
                placing: placings.remove(&at)?,
                standing: Standing::Counts,
                paths: Default::default(),
                written: [ids[at].map(|id| Written { value: id.into(), certainty: Certainty::Certain }), None],
                rulings: Vec::new(),
                names_record: None,
            })
        };
        let sheets: Vec<Sheet> = sightings.iter().enumerate().filter_map(sheet).collect();
        let records = assemble(&sheets).records;
        (sheets, records)
    }

    /// Each record's pages, with `!` where they may not belong together.
    fn forms(&self) -> String {
        let (sheets, records) = self.assembled();
        let page = |&at: &usize| {
            format!("{}{}", sheets[at].written[0].as_ref().map_or("", |id| &id.value), sheets[at].page + 1)
        };
        let show = |record: &Assembled| {
            record.sheets.iter().map(page).collect::<String>() + if is_doubted(record) { "!" } else { "" }
        };
        records.iter().map(show).collect::<Vec<_>>().join(" ")
    }

    /// Each form's participant, with `!` where its packet is not right.
    fn packets(self, packet: usize) -> String {
        let show = |record: &Assembled| {
            format!("{}{}", record.ids[0].as_deref().unwrap_or("-"), if record.faults.is_empty() { "" } else { "!" })
        };
        Self { packet, ..self }.assembled().1.iter().map(show).collect::<Vec<_>>().join(" ")
    }
}

fn is_doubted(record: &Assembled) -> bool {
    record.faults.iter().any(|fault| matches!(fault, Fault::Grouping(_)))
}

#[test]
fn orderly_stacks_are_trusted_however_they_lie() {
    assert_eq!(stack("123412341234", 4).forms(), "1234 1234 1234");
    assert_eq!(stack("43214321", 4).forms(), "4321 4321");
    assert_eq!(stack("21212121", 2).forms(), "21 21 21 21");
    assert_eq!(stack("1|2|3|1|2|3", 3).forms(), "123 123");
    assert_eq!(stack("122112", 2).forms(), "12 21 12");
}

#[test]
fn a_missing_page_does_not_shift_later_records() {
    assert_eq!(stack("12341341234", 4).forms(), "1234 134 1234");
    assert_eq!(stack("12342341234", 4).forms(), "1234 234 1234");
}

#[test]
fn a_run_of_turned_sheets_could_be_two_missing_pages_unless_the_user_says() {
    assert_eq!(stack("12212112", 2).forms(), "12 21! 21! 12");
    let two_sided = Stacking { two_sided: true, form_per_file: false };
    assert_eq!(Stack { stacking: two_sided, ..stack("12212112", 2) }.forms(), "12 21 21 12");
}

#[test]
fn a_form_that_spans_files_is_doubted_where_others_have_a_file_each() {
    assert_eq!(stack("1234|12|34", 4).forms(), "1234 1234!");
    let form_per_file = Stacking { two_sided: false, form_per_file: true };
    assert_eq!(Stack { stacking: form_per_file, ..stack("12|34|3142", 4) }.forms(), "12 34 3142");
}

#[test]
fn the_file_between_two_jams_is_not_trusted_as_a_form_the_wrong_way_round() {
    assert_eq!(stack("121|21|212", 2).forms(), "12 12 12 12");
    assert!(stack("12|121|21|212", 2).forms().split(' ').all(|form| form != "21"));
    assert_eq!(stack("12|21|21|12", 2).forms(), "12 21 21 12");
}

#[test]
fn a_page_that_is_fed_twice_does_not_split_its_form() {
    assert_eq!(stack("123423412'34123", 4).forms(), "1234 234 1234 123");
}

#[test]
fn unread_pages_may_hide_a_change_of_person() {
    assert_eq!(stack("1??212", 2).forms(), "12! 12");
}

#[test]
fn where_the_fronts_meet_the_backs_is_no_form() {
    assert_eq!(stack("111222", 2).forms(), "1 1 12! 2 2");
    assert_eq!(stack("1122", 2).forms(), "1 12! 2");
    assert_eq!(stack("a1b1c1c2b2a2", 2).forms(), "a1a2 b1b2 c1c2");
}

#[test]
fn fronts_and_then_backs_never_make_a_trusted_record_of_two_people() {
    for (length, people, are_backs_reversed) in
        (2..=6).flat_map(|length| (2..=5).flat_map(move |people| [false, true].map(|order| (length, people, order))))
    {
        let all = (0..people).flat_map(|person| (0..length).map(move |page| (person, page)));
        let (fronts, mut backs): (Vec<_>, Vec<_>) = all.partition(|(_, page)| page % 2 == 0);
        if are_backs_reversed {
            backs.reverse();
        }
        let [first, second] =
            [&fronts, &backs].map(|side| side.iter().map(|(_, page)| (page + 1).to_string()).collect::<String>());
        let paper = [fronts, backs].concat();
        for script in ["", "|"].map(|between| format!("{first}{between}{second}")) {
            for record in stack(&script, length).assembled().1.iter().filter(|record| record.faults.is_empty()) {
                assert!(record.sheets.iter().all(|&at| paper[at].0 == paper[record.sheets[0]].0), "{script}");
            }
        }
    }
}

#[test]
fn ids_gather_pages_in_any_order_and_keep_people_apart() {
    assert_eq!(stack("a2b1c3b3a1b2a3c1", 3).forms(), "a2a1a3 b1b3b2 c3c1");
    assert_eq!(stack("a1b2", 2).forms(), "a1 b2");
}

#[test]
fn one_or_two_lost_pages_never_mix_a_trusted_record() {
    for length in 2..=5 {
        // Neighbours who lose pages can leave a perfect form, which no order could reveal.
        for (a, b) in (length..2 * length).flat_map(|a| (3 * length..4 * length).map(move |b| (a, b))) {
            let kept: Vec<usize> = (0..5 * length).filter(|at| ![a, b].contains(at)).collect();
            let script: String = kept.iter().map(|at| (at % length + 1).to_string()).collect();
            for record in stack(&script, length).assembled().1 {
                let is_one_person =
                    record.sheets.iter().all(|&at| kept[at] / length == kept[record.sheets[0]] / length);
                assert!(is_one_person || !record.faults.is_empty(), "{length} pages without {a} and {b}");
            }
        }
    }
}

#[test]
fn no_mishap_pairs_a_form_with_the_next_persons() {
    for (script, expected) in [
        ("aA1 B1 bA1 B1", "a a b b"),
        ("aA1 bA1 B1", "a! b b"),
        ("aA1 B1 B1 cA1 B1", "a! -! -! c c"),
        ("A1 A1 bB1 A1 cB1", "-! -! b! c c"),
        ("aA1 bB1 cA1 B1", "a! b! c c"),
        ("aA1 ??B1 cA1 ?B1", "a! -! c c"),
        ("B1 aA1 B1 bA1", "-! a! -! b!"),
        ("aB1 bA1 aA1 bB1", "a b a b"),
        ("aA1 B1 | bA1 | B1 | B1 dA1 | eA1 B1", "a a b! -! d d e e"),
    ] {
        assert_eq!(stack(script, 1).packets(2), expected, "{script}");
    }
    assert_eq!(stack("aA1 B1 C1 B1 C1 cA1 C1", 1).packets(3), "a a a -! -! c! c!");
}
