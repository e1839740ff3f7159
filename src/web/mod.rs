//! The one local application. `home` holds studies, a `study` holds forms, and a form has its `editor`.
//! The commands `app`, `review` and `template edit` each open it at one of those.

pub mod editor;
mod folders;
mod guard;
pub mod home;
#[cfg(test)]
mod replies;
mod server;
pub mod study;

pub use server::Server;
