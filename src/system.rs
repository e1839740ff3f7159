//! Everything that differs between Unix and Windows.

use std::path::{Path, PathBuf};

pub use own::*;

/// A path as text, the same on every system.
pub fn slashed(path: &Path) -> String {
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

/// The absolute path of a folder that may be away, without the links in the part that is there.
pub fn resolved_as_far_as_it_exists(path: &Path) -> PathBuf {
    let from = |start: &Path| Some(resolved(start).ok()?.join(path.strip_prefix(start).ok()?).components().collect());
    path.ancestors().find_map(from).unwrap_or_else(|| path.to_owned())
}

/// Tesseract's data, if it was installed beside the program.
pub fn bundled_languages() -> Option<PathBuf> {
    Some(std::env::current_exe().ok()?.with_file_name("tessdata")).filter(|folder| folder.is_dir())
}

/// A temporary folder that only this user can open.
pub fn scratch_folder() -> std::io::Result<tempfile::TempDir> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix("ticksheet-").tempdir()
}

#[cfg(unix)]
mod own {
    use std::ffi::{CStr, OsString, c_int, c_void};
    use std::os::unix::ffi::{OsStrExt, OsStringExt};
    use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
    use std::path::{Path, PathBuf};

    pub const NOWHERE: &CStr = c"/dev/null";

    /// How the store holds a path.
    pub fn path_bytes(path: &Path) -> Vec<u8> {
        path.as_os_str().as_bytes().to_vec()
    }

    pub fn path_from(bytes: Vec<u8>) -> PathBuf {
        OsString::from_vec(bytes).into()
    }

    /// The absolute path, without links.
    pub fn resolved(path: &Path) -> std::io::Result<PathBuf> {
        Path::new(".").join(path).canonicalize()
    }

    /// Where browsing for a folder can start, beside the user's own folders.
    pub fn roots() -> Vec<PathBuf> {
        ["/", "/media", "/mnt", "/Volumes"].into_iter().map(PathBuf::from).filter(|root| root.is_dir()).collect()
    }

    pub fn create_private_folder(folder: &Path) -> std::io::Result<()> {
        std::fs::DirBuilder::new().recursive(true).mode(0o700).create(folder)
    }

    pub fn make_private(file: &std::fs::File) -> std::io::Result<()> {
        file.set_permissions(std::fs::Permissions::from_mode(0o600))
    }

    /// Asks the system, without opening the file.
    pub fn may_write(path: &Path) -> bool {
        // SAFETY: the string is terminated.
        std::ffi::CString::new(path_bytes(path))
            .is_ok_and(|path| unsafe { libc::access(path.as_ptr(), libc::W_OK) } == 0)
    }

    /// Differs for another file that has taken this one's name.
    pub fn identity(path: &Path) -> Option<u128> {
        path.metadata().ok().map(|facts| u128::from(facts.dev()) << 64 | u128::from(facts.ino()))
    }

    /// Changes with every write, also one after which the file's time is set back.
    pub fn change_mark(facts: &std::fs::Metadata) -> i128 {
        i128::from(facts.ctime()) * 1_000_000_000 + i128::from(facts.ctime_nsec())
    }

    pub fn machine_name() -> String {
        let mut name = [0u8; 256];
        // SAFETY: it writes no more than the length that it is given, which leaves the last zero.
        unsafe { libc::gethostname(name.as_mut_ptr().cast(), name.len() - 1) };
        CStr::from_bytes_until_nul(&name).unwrap_or_default().to_string_lossy().into_owned()
    }

    /// No program can keep a file from being replaced here.
    pub fn is_held_open(_: &std::io::Error) -> bool {
        false
    }

    /// A word as it must be typed in a shell.
    pub fn quoted(text: &str) -> String {
        format!("'{}'", text.replace('\'', r"'\''"))
    }

    pub fn how_to_add_language(code: &str) -> String {
        format!(
            "Install it with `sudo apt install tesseract-ocr-{}` (macOS: `brew install tesseract-lang`)",
            code.replace('_', "-")
        )
    }

    /// Drops a mapped file's pages from memory.
    pub fn release(map: &memmap2::Mmap) {
        // SAFETY: the map is read-only and backed by its file, so dropped pages come back unchanged.
        let _ = unsafe { map.unchecked_advise(memmap2::UncheckedAdvice::DontNeed) };
    }

    /// Call it before any thread starts.
    pub fn prepare_process() {
        // SAFETY: these only change settings.
        unsafe {
            // Past a limit on file size, writing should fail as on a full disk rather than kill.
            libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
            // Each page needs the same large buffers. Keeping freed ones saves faulting them in again.
            #[cfg(target_env = "gnu")]
            for (setting, bytes) in
                [(libc::M_MMAP_THRESHOLD, 32 << 20), (libc::M_TRIM_THRESHOLD, 128 << 20), (libc::M_TOP_PAD, 32 << 20)]
            {
                libc::mallopt(setting, bytes);
            }
        }
    }

    /// Tesseract names its own number of OpenMP threads, which would compete with rayon's.
    /// Allowing no active parallel level overrides that, where an environment variable comes too late.
    pub fn stop_openmp_threads() {
        // SAFETY: where the symbol exists, it has this signature by the OpenMP standard.
        unsafe {
            let symbol = libc::dlsym(libc::RTLD_DEFAULT, c"omp_set_max_active_levels".as_ptr());
            if !symbol.is_null() {
                std::mem::transmute::<*mut c_void, extern "C" fn(c_int)>(symbol)(0);
            }
        }
    }
}

#[cfg(windows)]
mod own {
    use std::ffi::CStr;
    use std::path::{Path, PathBuf};

    pub const NOWHERE: &CStr = c"NUL";

    /// With forward slashes, so that a study that moves to Unix still knows its scans' folders.
    pub fn path_bytes(path: &Path) -> Vec<u8> {
        super::slashed(path).into_bytes()
    }

    pub fn path_from(bytes: Vec<u8>) -> PathBuf {
        String::from_utf8_lossy(&bytes).replace('/', r"\").into()
    }

    /// As the user would write it: a mapped drive keeps its letter. Rust itself sees to long paths.
    pub fn resolved(path: &Path) -> std::io::Result<PathBuf> {
        let absolute = std::path::absolute(Path::new(".").join(path))?;
        absolute.metadata()?;
        let text = absolute.to_string_lossy().replacen(r"\\?\UNC\", r"\\", 1);
        Ok(Path::new(text.trim_start_matches(r"\\?\")).components().collect())
    }

    pub fn roots() -> Vec<PathBuf> {
        ('C'..='Z').map(|letter| PathBuf::from(format!(r"{letter}:\"))).filter(|drive| drive.is_dir()).collect()
    }

    /// It inherits its parent's permissions, which are private in the user's own folders.
    pub fn create_private_folder(folder: &Path) -> std::io::Result<()> {
        std::fs::create_dir_all(folder)
    }

    pub fn make_private(_: &std::fs::File) -> std::io::Result<()> {
        Ok(())
    }

    /// Only trying tells. Locks belong to a handle here, so opening the store once more drops none.
    pub fn may_write(path: &Path) -> bool {
        if path.is_dir() {
            tempfile::Builder::new()
                .make_in(path, |name| std::fs::File::create_new(name))
                .is_ok_and(|trial| trial.close().is_ok())
        } else {
            std::fs::File::options().write(true).open(path).is_ok()
        }
    }

    /// A file that is open cannot be replaced here, so it is enough that it is still there.
    pub fn identity(path: &Path) -> Option<u128> {
        path.is_file().then_some(0)
    }

    /// A file that is copied over another keeps its own time of writing, but not of creation.
    pub fn change_mark(facts: &std::fs::Metadata) -> i128 {
        std::os::windows::fs::MetadataExt::creation_time(facts).into()
    }

    pub fn machine_name() -> String {
        std::env::var("COMPUTERNAME").unwrap_or_default()
    }

    /// Windows reports a file that is open elsewhere as a sharing or lock violation, or as access denied.
    pub fn is_held_open(error: &std::io::Error) -> bool {
        matches!(error.raw_os_error(), Some(5 | 32 | 33))
    }

    pub fn quoted(text: &str) -> String {
        format!("\"{text}\"")
    }

    pub fn how_to_add_language(code: &str) -> String {
        format!("Put Tesseract's file {code}.traineddata in that folder")
    }

    /// Windows trims them from the working set by itself.
    pub fn release(_: &memmap2::Mmap) {}

    pub fn prepare_process() {}

    /// The bundled Tesseract is built without OpenMP.
    pub fn stop_openmp_threads() {}
}
