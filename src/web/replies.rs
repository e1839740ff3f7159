//! Writes `app/replies.d.ts`, the types of the routes' replies, from the structs that the routes send.

use super::{editor, folders, home, server, study};
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};

const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/web/app/replies.d.ts");

#[derive(Default)]
pub(super) struct Replies {
    config: Config,
    declarations: BTreeMap<String, String>,
    routes: BTreeMap<&'static str, String>,
}

impl Replies {
    pub fn add<T: TS + 'static>(&mut self, route: &'static str) -> &mut Self {
        self.routes.insert(route, T::name(&self.config));
        self.visit::<T>();
        self
    }

    fn to_typescript(&self) -> String {
        let types: String = self.declarations.values().map(|declaration| format!("{declaration}\n\n")).collect();
        let routes: String = self.routes.iter().map(|(route, reply)| format!("  \"{route}\": {reply};\n")).collect();
        format!(
            "// Made from the Rust structs by scripts/regenerate.\n\n{types}export interface Replies {{\n{routes}}}\n"
        )
    }
}

impl TypeVisitor for Replies {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        T::visit_generics(self);
        if T::output_path().is_none() || self.declarations.contains_key(&T::ident(&self.config)) {
            return;
        }
        let declaration = format!("{}export {}", T::docs().unwrap_or_default(), T::decl(&self.config));
        self.declarations.insert(T::ident(&self.config), declaration.replace(" \n", "\n"));
        T::visit_dependencies(self);
    }
}

#[test]
fn the_apps_types_are_those_of_the_replies() {
    let mut replies = Replies::default();
    replies.visit::<server::Refusal>();
    replies.add::<folders::Listing>("folders");
    [home::replies, study::replies, editor::replies].iter().for_each(|add| add(&mut replies));
    if std::env::var_os("REGENERATE").is_some() {
        std::fs::write(FILE, replies.to_typescript()).unwrap();
    }
    assert!(std::fs::read_to_string(FILE).unwrap() == replies.to_typescript(), "run scripts/regenerate");
}
