//! Links libtiff and libjpeg, bundles the app, and rebuilds when an embedded folder changes.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const APP: &str = "src/web/app";
const NPM_FILES: [&str; 2] = ["package.json", "package-lock.json"];

fn library(name: &str) -> pkg_config::Library {
    pkg_config::Config::new().cargo_metadata(false).probe(name).unwrap_or_else(|error| {
        eprintln!("{name} was not found. Run scripts/setup, or install libtiff and jpeg-turbo with Homebrew.\n{error}");
        std::process::exit(1);
    })
}

fn run(command: &mut Command, remedy: &str) {
    if !command.status().is_ok_and(|status| status.success()) {
        eprintln!("{command:?} failed. {remedy}");
        std::process::exit(1);
    }
}

/// Installs the locked versions of the app's libraries and of esbuild, outside the source and with no script of theirs run.
fn install_packages(folder: &Path) -> std::io::Result<()> {
    let installed = folder.join("installed-lock.json");
    if fs::read(&installed).ok() == Some(fs::read(NPM_FILES[1])?) {
        return Ok(());
    }
    fs::create_dir_all(folder)?;
    for name in NPM_FILES {
        fs::copy(name, folder.join(name))?;
    }
    let mut npm = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    npm.args(["ci", "--omit=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"])
        .current_dir(folder);
    run(&mut npm, "It needs npm, which scripts/setup installs, and the npm registry.");
    fs::copy(NPM_FILES[1], installed).map(drop)
}

fn bundle_app(out: &Path) -> std::io::Result<()> {
    let (packages, assets) = (out.join("packages/node_modules"), out.join("assets"));
    install_packages(&out.join("packages"))?;
    let mut esbuild = Command::new("node");
    esbuild
        .arg(packages.join("esbuild/bin/esbuild"))
        .arg(format!("{APP}/main.tsx"))
        .arg(format!("--outdir={}", assets.display()))
        .args(["--bundle", "--format=esm", "--target=es2022", "--loader:.ftl=text", "--log-level=warning"])
        .args(["--jsx=automatic", "--jsx-import-source=preact"])
        .env("NODE_PATH", &packages);
    run(&mut esbuild, "See its message above.");
    fs::copy(format!("{APP}/icon.svg"), assets.join("icon.svg")).map(drop)
}

fn main() -> std::io::Result<()> {
    let sources = ["src/raster/encode.c", "src/scan/jpeg.c"];
    for path in ["templates", "fixtures/ohs", APP].iter().chain(&sources).chain(&NPM_FILES) {
        println!("cargo:rerun-if-changed={path}");
    }
    let libraries = [library("libjpeg"), library("libtiff-4")];
    cc::Build::new().files(sources).includes(&libraries[0].include_paths).compile("ticksheet_jpeg");
    // After the code that needs them, as linkers want it.
    for library in libraries {
        library.link_paths.iter().for_each(|path| println!("cargo:rustc-link-search=native={}", path.display()));
        library.libs.iter().for_each(|name| println!("cargo:rustc-link-lib={name}"));
    }
    bundle_app(&PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()))
}
