//! Serves the app on the loopback address, with its pages embedded in the program.

use super::guard::{self, Guard};
use crate::error::{Error, Result};
use crate::files::random_token;
use crate::message::{Message, message};
use axum::Router;
use axum::extract::{Path, Request};
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{any, get, post};
use include_dir::{Dir, include_dir};
use std::net::{Ipv4Addr, TcpListener};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use tower::ServiceExt;

/// The app, as `build.rs` bundles it.
static ASSETS: Dir = include_dir!("$OUT_DIR/assets");
/// A browser makes six requests at a time, and a long one must not hold up the rest.
const BLOCKING_THREADS: usize = 8;
const QUIT_DELAY: std::time::Duration = std::time::Duration::from_millis(200);

pub struct Server {
    listener: TcpListener,
    guard: Arc<Guard>,
}

impl Server {
    /// Port 0 takes any free one.
    pub fn bind(port: u16) -> Result<Self> {
        let refused = |error| {
            Error::Usage(Message::in_english(format!(
                "port {port} cannot be used: {error}. Leave out --port, or give another"
            )))
        };
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(refused)?;
        listener.set_nonblocking(true).map_err(refused)?;
        let port = listener.local_addr().map_err(refused)?.port();
        Ok(Self { listener, guard: Arc::new(Guard { port, token: random_token()?, ticket: Mutex::default() }) })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.guard.port, self.guard.token)
    }

    /// An address that works once.
    pub fn ticket_address(&self) -> Result<String> {
        self.guard.ticket_address()
    }

    /// Serves the screens until the process is told to stop, or a page asks for that. `ready` is called first.
    pub(super) fn run(self, screens: Router, ready: impl FnOnce(&Self)) -> Result<()> {
        let (stop, stopped) = std::sync::mpsc::channel();
        let (base, guard, on_signal) = (format!("/{}/api", self.guard.token), Arc::clone(&self.guard), stop.clone());
        let quit = move || async move {
            // After a moment, in which the answer can leave.
            std::thread::spawn(move || (std::thread::sleep(QUIT_DELAY), stop.send(())));
            axum::Json(())
        };
        let app = Router::new()
            .route(&format!("{base}/quit"), post(quit))
            .route(&format!("{base}/ticket"), post(move || respond(move || guard.ticket_address())))
            .fallback(move |request: Request| forward(screens, 1, request))
            .layer(axum::middleware::from_fn_with_state(Arc::clone(&self.guard), guard::check));
        let serve = || {
            // Without a handler the process would just end, which loses no decision either.
            let _ = ctrlc::set_handler(move || _ = on_signal.send(()));
            let runtime = tokio::runtime::Builder::new_multi_thread()
                .worker_threads(1)
                .max_blocking_threads(BLOCKING_THREADS)
                .thread_stack_size(8 << 20)
                .enable_all()
                .build()?;
            ready(&self);
            let listener = runtime.block_on(async { tokio::net::TcpListener::from_std(self.listener) })?;
            // Not a graceful shutdown, which an idle tab could hold up. Work in hand still finishes.
            runtime.spawn(axum::serve(listener, app).into_future());
            let _ = stopped.recv();
            std::io::Result::Ok(())
        };
        serve().map_err(|error| {
            Error::Usage(Message::in_english(format!("the local server could not be started: {error}")))
        })
    }
}

/// A page with its assets and its routes, all of which it names by relative addresses. The page tells the app what it is.
pub(super) fn screens(kind: &'static str, api: Router) -> Router {
    let page = move || async move { Html(include_str!("app/index.html").replace("{kind}", kind)) };
    Router::new()
        .route("/", get(page))
        .route("/assets/{*name}", get(|Path(name): Path<String>| async move { asset(&name) }))
        .nest("/api", api)
}

/// Hands a request on, without the first `parts` of its path.
async fn forward(screens: Router, parts: usize, mut request: Request) -> Response {
    let whole = request.uri().path_and_query().map_or("", |path| path.as_str());
    let Ok(rest) = format!("/{}", whole.splitn(parts + 2, '/').nth(parts + 1).unwrap_or_default()).parse() else {
        return StatusCode::NOT_FOUND.into_response();
    };
    *request.uri_mut() = rest;
    request.extensions_mut().clear();
    screens.oneshot(request).await.into_response()
}

/// Adds the screens that `find` gives for a name, under `/KIND/NAME/`.
pub(super) fn with_inner(
    outer: Router,
    kind: &str,
    find: impl Fn(&str) -> Result<Router> + Clone + Send + Sync + 'static,
) -> Router {
    let inner = any(move |Path(parts): Path<Vec<String>>, request: Request| async move {
        match blocking(move || find(&parts[0])).await {
            Ok(screens) => forward(screens, 2, request).await,
            Err(refusal) => refusal.into_response(),
        }
    });
    outer.route(&format!("/{kind}/{{name}}/"), inner.clone()).route(&format!("/{kind}/{{name}}/{{*rest}}"), inner)
}

pub(super) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Looks only among the embedded files, never on the disk.
fn asset(name: &str) -> Response {
    let kind = match name.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    ASSETS.get_file(name).map_or_else(
        || StatusCode::NOT_FOUND.into_response(),
        |file| ([(header::CONTENT_TYPE, kind)], file.contents()).into_response(),
    )
}

#[derive(serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(super) struct Refusal {
    error: String,
    message: Message,
}

/// Runs slow work off the server's thread, and turns its error into a message for the page.
async fn blocking<T: Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T, (StatusCode, axum::Json<Refusal>)> {
    let (status, message) = match tokio::task::spawn_blocking(work).await {
        Ok(Ok(answer)) => return Ok(answer),
        Ok(Err(error @ Error::Conflict(_))) => (StatusCode::CONFLICT, error.message()),
        Ok(Err(error @ (Error::Usage(_) | Error::Invalid { .. }))) => {
            (StatusCode::UNPROCESSABLE_ENTITY, error.message())
        }
        Ok(Err(error)) => (StatusCode::INTERNAL_SERVER_ERROR, error.message()),
        Err(_) => (
            StatusCode::INTERNAL_SERVER_ERROR,
            message!("request-broke-program", "The program broke down on this request. Nothing was changed."),
        ),
    };
    Err((status, axum::Json(Refusal { error: message.to_string(), message })))
}

pub(super) async fn respond<T: IntoResponse + Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Response {
    // Boxed, or the runtime's machinery would be compiled again for every route.
    let work: Box<dyn FnOnce() -> Result<Response> + Send> = Box::new(|| work().map(T::into_response));
    blocking(work).await.into_response()
}

/// An encoded image, typed by its content.
pub(super) fn picture(bytes: Vec<u8>) -> Response {
    let kind = image::guess_format(&bytes).map_or("application/octet-stream", |format| format.to_mime_type());
    ([(header::CONTENT_TYPE, kind)], bytes).into_response()
}
