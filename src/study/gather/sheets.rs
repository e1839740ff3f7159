//! Loads a sheet with all that its files, its writing and people say of it.

use super::history::sheet_of;
use super::visits::Renamings;
use super::witness::{self, Handwriting};
use crate::error::Result;
use crate::files::short_digest;
use crate::record::{Certainty, Claim, Form, Ids, Knew, PARTICIPANT, Placing, Presence, Ruling, RulingKind};
use crate::record::{Sheet, Standing, VISIT, Written};
use crate::study::store::events::{self, Action, Event};
use crate::study::store::settings::Switch;
use crate::study::store::{Json, Study, templates};
use crate::template::{Role, Template};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

const ROLES: [Role; 2] = [Role::Participant, Role::Visit];

/// A sheet, with what the store needs to know beside it.
pub struct Loaded {
    pub sheet: Sheet,
    pub beside: Beside,
}

/// A sheet's part that `record` does not see.
pub struct Beside {
    pub template: Arc<Template>,
    pub fills_boxes: Option<bool>,
    pub handwriting: Handwriting,
}

pub struct Loader<'a> {
    study: &'a Study,
    pub visits: Renamings,
    confirms_handwriting: bool,
    forms: HashMap<String, (Arc<Template>, Arc<Form>)>,
}

/// One sighting of a sheet.
struct Member {
    key: String,
    is_erased: bool,
    is_dismissed: bool,
    names_record: bool,
    erased_with: Option<String>,
    erased_owner: Option<String>,
    ids: Ids,
    relative: String,
    /// When its file was found to be gone.
    gone_at: Option<i64>,
}

struct Place {
    position: u32,
    outcome: String,
    placing: Json<Placing>,
    image: String,
    template: String,
    page: u32,
    fills_boxes: Option<bool>,
}

pub fn record_id(sighting: &str) -> String {
    format!("r{}", &short_digest([sighting.as_bytes()])[..11])
}

fn on_every_page(template: &Template, role: Role) -> bool {
    let mut with_fields = template.layout.pages.iter().filter(|page| !page.fields.is_empty());
    with_fields.all(|page| page.fields.iter().any(|field| field.role() == Some(role)))
}

impl<'a> Loader<'a> {
    pub fn new(study: &'a Study) -> Result<Self> {
        let confirms_handwriting = Switch::ConfirmHandwriting.is_on(study)?;
        Ok(Self { study, visits: Renamings::load(study)?, confirms_handwriting, forms: HashMap::new() })
    }

    pub fn form(&mut self, digest: &str) -> Result<(Arc<Template>, Arc<Form>)> {
        if let Some(known) = self.forms.get(digest) {
            return Ok(known.clone());
        }
        let template = templates::get(self.study, digest)?;
        let form = Form {
            template_id: template.id().to_owned(),
            required: template.layout.pages.iter().map(|page| !page.fields.is_empty()).collect(),
            on_every_page: ROLES.map(|role| on_every_page(&template, role)),
        };
        Ok(self.forms.entry(digest.to_owned()).or_insert((template, Arc::new(form))).clone())
    }

    /// The page's sheet and all that are tied to it, as things stand and as they stood, in the order of scanning.
    pub fn load_tied_to(&mut self, page: &str) -> Result<Vec<Loaded>> {
        let mut waiting = Vec::from_iter(sheet_of(self.study, page)?);
        let (mut loaded, mut met, mut followed) = (Vec::new(), HashSet::new(), HashSet::new());
        while let Some(key) = waiting.pop() {
            if !met.insert(key.clone()) {
                continue;
            }
            let Some(next) = self.load(&key)? else { continue };
            let earlier = self.study.texts("SELECT tie FROM ties WHERE sheet = ?", [&key])?;
            for tie in next.sheet.ties().into_iter().chain(earlier).filter(|tie| followed.insert(tie.clone())) {
                waiting.extend(self.study.texts("SELECT sheet FROM ties WHERE tie = ?", [tie])?);
            }
            loaded.push(next);
        }
        loaded.sort_by_key(|loaded| loaded.sheet.position);
        Ok(loaded)
    }

    /// `None` unless it is a sheet that was read.
    pub fn load(&mut self, key: &str) -> Result<Option<Loaded>> {
        let Some(place) = self.place(key)? else { return Ok(None) };
        let ((template, form), members) = (self.form(&place.template)?, self.members(key)?);
        let standing = standing(&place, &members, key);
        let is_erased = matches!(standing, Standing::Erased { .. });
        // Dismissing a copy takes its name off the sheet.
        let speaks = |member: &&Member| !is_erased && !member.is_erased && (!member.is_dismissed || member.key == key);
        let speaking: Vec<&Member> = members.iter().filter(speaks).collect();
        let mut sheet = Sheet {
            key: key.to_owned(),
            position: place.position,
            form,
            page: place.page as usize,
            placing: place.placing.0,
            paths: [PARTICIPANT, VISIT].map(|role| self.path_claims(&speaking, role)),
            written: [None, None],
            rulings: self.rulings(key, is_erased)?,
            names_record: members.iter().find(|member| member.names_record).map(|member| record_id(&member.key)),
            standing,
        };
        let mut handwriting = Handwriting::default();
        if !is_erased && !self.confirms_handwriting {
            let names: Vec<&str> = speaking.iter().map(|member| member.relative.as_str()).collect();
            handwriting = witness::weigh(self.study, key, &place.image, &template, &sheet.paths[PARTICIPANT], &names)?;
        }
        for (at, role) in ROLES.into_iter().enumerate().filter(|_| !is_erased) {
            let field = template.layout.pages[sheet.page].fields.iter().find(|field| field.role() == Some(role));
            let written = field.map_or(Ok(None), |field| self.written(key, &place.image, &field.id, &handwriting))?;
            sheet.written[at] = written.and_then(|written| self.as_called_now(written, at));
        }
        Ok(Some(Loaded { sheet, beside: Beside { template, fills_boxes: place.fills_boxes, handwriting } }))
    }

    fn place(&self, key: &str) -> Result<Option<Place>> {
        let sql = "SELECT p.position, p.outcome, p.placing, p.image, i.template, i.template_page, i.fills_boxes
                   FROM places p JOIN images i ON i.key = p.image WHERE p.page = ? AND p.placing IS NOT NULL AND i.template IS NOT NULL";
        self.study.one(sql, [key], |row| {
            let (position, outcome, placing, image, template, page, fills_boxes) = row.try_into()?;
            Ok(Place { position, outcome, placing, image, template, page, fills_boxes })
        })
    }

    /// The oldest first.
    fn members(&self, sheet: &str) -> Result<Vec<Member>> {
        let sql =
            "SELECT s.key, s.state IN ('erased', 'removed'), p.dismissed_by IS NOT NULL, s.names_record, s.erased_with,
                       s.erased_owner, f.participant, f.visit, f.relative, f.presence, f.changed_at
                   FROM places p JOIN sightings s ON s.key = p.page JOIN files f ON f.key = s.file
                   WHERE p.sheet = ? ORDER BY s.wave, p.position";
        self.study.all(sql, [sheet], |row| {
            Ok(Member {
                key: row.get(0)?,
                is_erased: row.get(1)?,
                is_dismissed: row.get(2)?,
                names_record: row.get(3)?,
                erased_with: row.get(4)?,
                erased_owner: row.get(5)?,
                ids: [row.get(6)?, row.get(7)?],
                relative: row.get(8)?,
                gone_at: (Presence::from_code(row.get_ref(9)?.as_str()?) == Presence::Gone).then_some(row.get(10)?),
            })
        })
    }

    /// The names of the files that are still there. They correct those that are gone, and the last to go keep their word.
    fn path_claims(&self, members: &[&Member], role: usize) -> Vec<String> {
        let named = || members.iter().filter(|member| member.ids[role].is_some());
        let lasted = |member: &Member| member.gone_at.unwrap_or(i64::MAX);
        let longest = named().map(|member| lasted(member)).max();
        let mut claims = Vec::new();
        for id in named().filter(|member| Some(lasted(member)) == longest).flat_map(|member| &member.ids[role]) {
            let id = if role == VISIT { self.visits.name(id) } else { id.clone() };
            claims.extend((!id.is_empty() && !claims.contains(&id)).then_some(id));
        }
        claims
    }

    fn written(&self, page: &str, image: &str, field: &str, handwriting: &Handwriting) -> Result<Option<Written>> {
        let sql = "SELECT coalesce(v.value, r.value), v.settled,
                       r.reason IS NULL OR (r.reason = 'stray_ink' AND k.is_lifted IS 1 AND r.rivals IS NULL)
                   FROM readings r LEFT JOIN verdicts v ON v.page = ?1 AND v.field = r.field
                       LEFT JOIN remarked k ON k.page = ?1 AND k.field = r.field
                   WHERE r.image = ?2 AND r.field = ?3";
        self.study.one(sql, [page, image, field], |row| {
            let (value, is_settled, is_sure): (String, Option<bool>, bool) = row.try_into()?;
            let certainty = match is_settled {
                Some(true) => Certainty::Certain,
                None if is_sure || handwriting.vouched.iter().any(|id| id == field) => Certainty::Certain,
                None if handwriting.unwitnessed.as_deref() == Some(field) => Certainty::Clear,
                _ => Certainty::Doubtful,
            };
            Ok(Written { value, certainty })
        })
    }

    /// A field that is certainly empty says nothing.
    fn as_called_now(&self, written: Written, role: usize) -> Option<Written> {
        let value = if role == VISIT { self.visits.name(&written.value) } else { written.value };
        (written.certainty != Certainty::Certain || !value.is_empty()).then_some(Written { value, ..written })
    }

    /// An erased sheet keeps only those that say what it lay with.
    fn rulings(&self, sheet: &str, is_erased: bool) -> Result<Vec<Ruling>> {
        let history =
            events::select(self.study, "page IN (SELECT page FROM places WHERE sheet = ?) AND field = ''", [sheet])?;
        let holds = |event: &&Event| !is_erased || matches!(event.action, Action::Move | Action::Confirm);
        let mut rulings = Vec::new();
        for event in events::standing(&history).filter(holds) {
            rulings.extend(self.ruling(event)?.map(|kind| Ruling { at: event.at, kind }));
        }
        Ok(rulings)
    }

    fn ruling(&self, event: &Event) -> Result<Option<RulingKind>> {
        Ok(Some(match event.action {
            Action::Move => return Ok(sheet_of(self.study, &event.new)?.map(RulingKind::Move)),
            Action::Confirm if !event.details.pages.is_empty() => {
                let sheets = event.details.pages.iter().filter_map(|page| sheet_of(self.study, page).transpose());
                RulingKind::Confirm(sheets.collect::<Result<_>>()?)
            }
            Action::Participant => {
                let knew = event.details.participants.clone().unwrap_or_default();
                RulingKind::Give { role: PARTICIPANT, value: event.new.clone(), knew }
            }
            Action::Visit => {
                let now = |visit: &String| self.visits.name_since(event.at, visit);
                let claims = event.details.visits.iter().map(|claim| Claim { value: now(&claim.value), ..*claim });
                let knew = Knew::of(String::new(), &claims.collect::<Vec<_>>());
                RulingKind::Give { role: VISIT, value: now(&event.new), knew }
            }
            Action::Choose => RulingKind::Choose(event.new.clone()),
            Action::Lost => {
                let numbers = event.new.split(' ').filter_map(|number| number.parse::<usize>().ok());
                RulingKind::Lost(numbers.filter_map(|number| number.checked_sub(1)).collect())
            }
            Action::Dispute => RulingKind::Dispute,
            Action::Contest => RulingKind::Contest,
            _ => return Ok(None),
        }))
    }
}

fn standing(place: &Place, members: &[Member], key: &str) -> Standing {
    match place.outcome.as_str() {
        "read" => Standing::Counts,
        "withdrawn" => Standing::Erased {
            record: members.iter().find_map(|member| member.erased_with.clone()).unwrap_or_else(|| key.to_owned()),
            owner: members.iter().find_map(|member| member.erased_owner.clone()),
        },
        _ => Standing::Dismissed,
    }
}
