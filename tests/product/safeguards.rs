//! Both web apps keep patient data from other users, sites and machines.

use crate::reviewing::study_with_a_doubt;
use crate::support::server::App;
use serde_json::json;

fn both_apps(check: impl Fn(&App, &str)) {
    let desk = study_with_a_doubt();
    check(&App::start(&desk, "review study"), "api/queue");
    check(&App::start(&desk, "template edit form"), "api/template");
    let app = App::start(&desk, "app --home .");
    let study = app.get("studies").ok()["studies"][0]["id"].as_str().unwrap().to_owned();
    ["api/folders".into(), format!("study/{study}/api/scans")].iter().for_each(|route| check(&app, route));
}

#[test]
fn every_request_needs_the_token() {
    both_apps(|app, route| {
        let status = |path: &str| app.raw(&format!("GET {path}"), &format!("Host: {}\r\n", app.host), "").status;
        assert_eq!([status(&format!("/{}/", app.token)), status(&format!("/{}/{route}", app.token))], [200, 200]);
        for path in [
            "/".into(),
            format!("/{route}"),
            format!("/{}/{route}", &app.token[1..]),
            format!("/{}0/{route}", app.token),
            "/assets/main.js".into(),
        ] {
            assert_eq!(status(&path), 403, "{path}");
        }
    });
}

#[test]
fn foreign_hosts_and_origins_are_refused_even_with_the_token() {
    both_apps(|app, route| {
        let status = |headers: String| app.raw(&format!("GET /{}/{route}", app.token), &headers, "").status;
        let port = app.host.split(':').nth(1).unwrap();
        assert_eq!(status(format!("Host: localhost:{port}\r\nOrigin: http://localhost:{port}\r\n")), 200);
        // Through a tunnel the port is another.
        assert_eq!(status("Host: localhost:1\r\nOrigin: http://localhost:1\r\n".into()), 200);
        for host in [format!("other.example:{port}"), format!("127.0.0.1.other.example:{port}"), "127.0.0.1".into()] {
            assert_eq!(status(format!("Host: {host}\r\n")), 403, "{host}");
        }
        for origin in ["http://other.example", "null", "http://127.0.0.1:1"] {
            assert_eq!(status(format!("Host: {}\r\nOrigin: {origin}\r\n", app.host)), 403, "{origin}");
        }
    });
}

#[test]
#[cfg(target_os = "linux")]
fn only_the_loopback_address_is_listened_on() {
    both_apps(|app, _| {
        let port = format!(":{:04X}", app.host.split(':').nth(1).unwrap().parse::<u16>().unwrap());
        let sockets = ["/proc/net/tcp", "/proc/net/tcp6"]
            .map(|table| std::fs::read_to_string(table).unwrap_or_default())
            .concat();
        let rows = sockets.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
        let listening: Vec<String> =
            rows.filter(|row| row[1].ends_with(&port) && row[3] == "0A").map(|row| row[1].into()).collect();
        assert_eq!(listening, [format!("0100007F{port}")]);
    });
}

#[test]
fn no_file_is_served_by_a_path_from_the_request() {
    both_apps(|app, _| {
        for path in [
            "assets/../study/records.csv",
            "assets/..%2Fform%2Ftemplate.json",
            "study/records.csv",
            "api/page-image?page=scans/1.jpg",
            "api/blank?index=../scans/1.jpg",
        ] {
            let reply = app.raw(&format!("GET /{}/{path}", app.token), &format!("Host: {}\r\n", app.host), "");
            assert!((400..500).contains(&reply.status), "{path}");
        }
    });
    let desk = study_with_a_doubt();
    let app = App::start(&desk, "template edit form");
    let mut stored = app.get("template").ok();
    stored["layout"]["pages"][0]["blank"] = "../scans/1.jpg".into();
    assert_eq!(app.post("save", &json!({ "layout": stored["layout"], "revision": stored["revision"] })).status, 422);
}

#[test]
fn browsers_are_told_to_load_nothing_from_elsewhere_and_keep_nothing() {
    both_apps(|app, route| {
        let head = app.get(&route[4..]).head;
        assert!(
            ["default-src 'none'", "frame-ancestors 'none'", "cache-control: no-store", "nosniff"]
                .iter()
                .all(|part| head.contains(part)),
            "{head}"
        );
    });
}

#[test]
fn typed_text_never_becomes_a_formula_or_a_query() {
    let desk = study_with_a_doubt();
    let app = App::start(&desk, "review study");
    app.decide("@tester", &app.field("name"), "value", "=1+1'; --").ok();
    assert_eq!(app.get("records?text=%27%20OR%201=1--").ok(), json!([]));
    app.stop();
    assert_eq!([&desk.answer("name")["value"], &desk.column("study/records.csv", "name")[0]], ["'=1+1'; --"; 2]);
    assert_eq!(desk.column("study/audit.csv", "who"), ["'@tester"]);
}
