//! Links libtiff and libjpeg, and rebuilds when an embedded folder changes.

fn library(name: &str) -> pkg_config::Library {
    pkg_config::Config::new().cargo_metadata(false).probe(name).unwrap_or_else(|error| {
        eprintln!("{name} was not found. Run scripts/setup, or install libtiff and jpeg-turbo with Homebrew.\n{error}");
        std::process::exit(1);
    })
}

fn main() {
    let sources = ["src/raster/encode.c", "src/scan/jpeg.c"];
    for path in ["templates", "fixtures/ohs", "src/web/assets"].iter().chain(&sources) {
        println!("cargo:rerun-if-changed={path}");
    }
    let libraries = [library("libjpeg"), library("libtiff-4")];
    cc::Build::new().files(sources).includes(&libraries[0].include_paths).compile("ticksheet_jpeg");
    // After the code that needs them, as linkers want it.
    for library in libraries {
        library.link_paths.iter().for_each(|path| println!("cargo:rustc-link-search=native={}", path.display()));
        library.libs.iter().for_each(|name| println!("cargo:rustc-link-lib={name}"));
    }
}
