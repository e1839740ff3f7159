//! What every request must pass. This is patient data, and any web page can send requests to localhost.
//!
//! The token is the first part of the path rather than a cookie, because browsers send cookies to
//! every port of a host, and so to other local programs.

use super::server::locked;
use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Redirect, Response};
use sha2::{Digest, Sha256};
use std::sync::{Arc, Mutex};

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("cache-control", "no-store"),
];

pub struct Guard {
    pub port: u16,
    pub token: String,
    /// Leads to the app once. It is what the browser is started with, where other users can see it.
    pub ticket: Mutex<Option<String>>,
}

/// Comparing digests takes the same time however much of a guess is right.
fn is_secret(given: &str, secret: &str) -> bool {
    Sha256::digest(given) == Sha256::digest(secret)
}

/// On any port, since a tunnel may bring the app to another. Another site cannot have these names.
fn is_loopback(authority: &str) -> bool {
    let is_own =
        |(host, port): (&str, &str)| ["127.0.0.1", "localhost", "[::1]"].contains(&host) && port.parse::<u16>().is_ok();
    authority.rsplit_once(':').is_some_and(is_own)
}

/// An old bookmark leads here, where the app cannot be loaded. So it is said in every language.
fn stale_address() -> String {
    let catalogues = [
        include_str!("app/locales/en/app.ftl"),
        include_str!("app/locales/nl/app.ftl"),
        include_str!("app/locales/da/app.ftl"),
        include_str!("app/locales/de/app.ftl"),
    ];
    let lines = catalogues.iter().flat_map(|catalogue| catalogue.lines());
    lines.filter_map(|line| line.strip_prefix("stale-address = ")).collect::<Vec<_>>().join("\n\n")
}

impl Guard {
    pub fn ticket_address(&self) -> crate::error::Result<String> {
        let ticket = locked(&self.ticket).insert(crate::files::random_token()?).clone();
        Ok(format!("http://127.0.0.1:{}/{ticket}", self.port))
    }

    /// The answer to give in place of the app's, if any.
    fn intercept(&self, request: &Request) -> Option<Response> {
        let text = |name| request.headers().get(name).map(|value: &HeaderValue| value.to_str().unwrap_or_default());
        let own_origin = text(header::ORIGIN).is_none_or(|origin| origin.strip_prefix("http://") == text(header::HOST));
        if !text(header::HOST).is_some_and(is_loopback) || !own_origin {
            return Some(
                (StatusCode::FORBIDDEN, "This app answers only to its own pages on this machine.").into_response(),
            );
        }
        let path = request.uri().path().trim_start_matches('/');
        let (first, has_slash) = path.split_once('/').map_or((path, false), |(first, _)| (first, true));
        let home = || Some(Redirect::to(&format!("/{}/", self.token)).into_response());
        match (is_secret(first, &self.token), has_slash) {
            (true, true) => None,
            (true, false) => home(),
            _ if locked(&self.ticket).take_if(|ticket| is_secret(first, ticket)).is_some() => home(),
            _ => Some((StatusCode::FORBIDDEN, stale_address()).into_response()),
        }
    }
}

pub async fn check(State(guard): State<Arc<Guard>>, request: Request, next: Next) -> Response {
    let mut response = match guard.intercept(&request) {
        Some(response) => response,
        None => next.run(request).await,
    };
    for (name, value) in HEADERS {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}
