//! Starts one of the web apps and talks plain HTTP to it.

use super::Desk;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

pub struct App {
    child: Child,
    pub host: String,
    pub token: String,
}

pub struct Reply {
    pub status: u16,
    pub head: String,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap_or_else(|_| panic!("{}", self.head))
    }

    #[track_caller]
    pub fn ok(&self) -> Value {
        assert_eq!(self.status, 200, "{}", String::from_utf8_lossy(&self.body));
        self.json()
    }
}

pub fn signal(child: &Child, signal: i32) {
    // SAFETY: the process is this test's own child.
    unsafe { libc::kill(child.id() as i32, signal) };
}

impl App {
    pub fn start(desk: &Desk, line: &str) -> Self {
        let mut child = desk.command(line).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut address = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut address).unwrap();
        let parts: Vec<&str> = address.split('/').collect();
        Self { host: parts[2].into(), token: parts[3].into(), child }
    }

    /// Sends exactly this method and path, these headers and this body.
    pub fn raw(&self, line: &str, headers: &str, body: impl AsRef<[u8]>) -> Reply {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let request = format!(
            "{line} HTTP/1.1\r\n{headers}Connection: close\r\nContent-Type: application/json\r\nContent-Length: {}\r\n\r\n",
            body.as_ref().len()
        );
        stream.write_all(&[request.as_bytes(), body.as_ref()].concat()).unwrap();
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes).unwrap();
        let end = bytes.windows(4).position(|four| four == b"\r\n\r\n").unwrap();
        let head = String::from_utf8_lossy(&bytes[..end]).into_owned();
        Reply { status: head[9..12].parse().unwrap(), head, body: bytes[end + 4..].to_vec() }
    }

    pub fn get(&self, route: &str) -> Reply {
        self.raw(&format!("GET /{}/api/{route}", self.token), &format!("Host: {}\r\n", self.host), "")
    }

    pub fn post(&self, route: &str, body: &Value) -> Reply {
        self.raw(&format!("POST /{}/api/{route}", self.token), &format!("Host: {}\r\n", self.host), body.to_string())
    }

    /// The field as the app shows it, in the first record that has it.
    pub fn field(&self, id: &str) -> Value {
        let records = self.get("records").ok();
        let pages = records.as_array().unwrap().iter().flat_map(|row| {
            self.get(&format!("record?id={}", row["id"].as_str().unwrap())).ok()["pages"].as_array().unwrap().clone()
        });
        pages.flat_map(|page| page["fields"].as_array().unwrap().clone()).find(|field| field["field"] == id).unwrap()
    }

    pub fn decide(&self, who: &str, field: &Value, action: &str, value: &str) -> Reply {
        self.post("decide", &json!({ "who": who, "page": field["page"], "field": field["field"], "seen": field["revision"], "action": action, "value": value }))
    }

    pub fn decide_page(&self, page: &Value, action: &str, value: &str) -> Value {
        self.post("decide", &json!({ "who": "tester", "page": page["key"], "seen": page["revision"], "action": action, "value": value })).ok()
    }

    /// As Ctrl-C does. Dropping it is as `kill -9`.
    pub fn stop(mut self) {
        signal(&self.child, libc::SIGINT);
        assert!(self.child.wait().unwrap().success());
    }
}

impl Drop for App {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
