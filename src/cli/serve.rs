//! `ticksheet app`, `ticksheet review` and `ticksheet template edit`

use super::{Ending, say};
use crate::desk::home::Home;
use crate::error::Result;
use crate::web::home::Claim;
use crate::web::{self, Server};
use std::io::IsTerminal;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Listening {
    /// The port on this machine [default: any free one]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the address; do not start a browser
    #[arg(long)]
    no_open: bool,
    /// Start a browser even without a terminal, as a menu entry must
    #[arg(long, conflicts_with = "no_open")]
    open: bool,
}

#[derive(clap::Args)]
pub struct AppArgs {
    /// The folder for new studies [default: ticksheet in your documents]
    #[arg(long, value_name = "DIR")]
    home: Option<PathBuf>,
    #[command(flatten)]
    listening: Listening,
}

#[derive(clap::Args)]
pub struct ReviewArgs {
    /// The study folder
    #[arg(value_name = "DIR")]
    study: PathBuf,
    /// Where the original scans are now, if they have moved; may be repeated
    #[arg(long, value_name = "DIR")]
    scans: Vec<PathBuf>,
    #[command(flatten)]
    listening: Listening,
}

#[derive(clap::Args)]
pub struct EditArgs {
    /// The template folder
    #[arg(value_name = "DIR")]
    template: PathBuf,
    #[command(flatten)]
    listening: Listening,
}

impl Listening {
    fn bind(&self) -> Result<Server> {
        Server::bind(self.port.unwrap_or(0))
    }

    fn announce(&self, server: &Server) {
        say!("{}", server.address());
        eprintln!("Open this address in a browser on this machine. Press Ctrl-C here to stop.");
        server.ticket_address().iter().for_each(|ticket| self.open_browser(ticket));
    }

    fn open_browser(&self, address: &str) {
        if self.open || (!self.no_open && std::io::stdout().is_terminal()) {
            // If no browser starts, the printed address still works.
            let _ = open::that_detached(address);
        }
    }
}

pub fn app(args: &AppArgs) -> Result<Ending> {
    let home = Home::open(args.home.as_deref())?;
    match web::home::claim(&home)? {
        Claim::Ours(_lock) => web::home::serve(home, args.listening.bind()?, |server| args.listening.announce(server))?,
        Claim::Taken([address, ticket]) => {
            say!("{address}");
            eprintln!("ticksheet is running already, at this address.");
            args.listening.open_browser(&ticket);
        }
    }
    Ok(Ending::Clean)
}

pub fn review(args: &ReviewArgs) -> Result<Ending> {
    web::study::serve(&args.study, &args.scans, args.listening.bind()?, |server| args.listening.announce(server))
        .map(|()| Ending::Clean)
}

pub fn edit(args: &EditArgs) -> Result<Ending> {
    web::editor::serve(&args.template, args.listening.bind()?, |server| args.listening.announce(server))
        .map(|()| Ending::Clean)
}
