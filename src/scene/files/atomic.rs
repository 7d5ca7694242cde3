//! Writing a file so that a failure leaves the old file unchanged.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {cause}", path.display())]
pub struct WriteError {
    path: PathBuf,
    cause: io::Error,
}

impl WriteError {
    pub(super) fn new(path: &Path, reason: &str) -> Self {
        Self { path: path.to_owned(), cause: io::Error::other(reason) }
    }
}

/// Writes a temporary file next to `path` and then renames it, so `path` is never half written.
pub fn write(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), WriteError> {
    replace(path, fill).map_err(|cause| WriteError { path: path.to_owned(), cause })
}

fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: &File| {
        let mut writer = BufWriter::new(file);
        fill(&mut writer).and_then(|()| writer.flush())
    };
    let existing = fs::metadata(path).ok();
    match &existing {
        // A device or a pipe can be written to, but must not be replaced.
        Some(metadata) if !metadata.is_file() => return fill(&File::create(path)?),
        Some(metadata) if metadata.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        _ => {}
    }
    let path = follow_links(path)?;
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // `make_in` and `create_new` give the usual permissions, and errors that name no temporary file.
    let temporary = tempfile::Builder::new().prefix(".linelab").make_in(folder, |path| File::create_new(path))?;
    if let Some(metadata) = &existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    fill(temporary.as_file())?;
    sync(temporary.as_file())?;
    if !existing.as_ref().is_some_and(has_hard_links) {
        return temporary.persist(&path).map(drop).map_err(|error| error.error);
    }
    // The file has other hard links. Renaming would leave them with the old contents, so copy instead.
    fs::copy(temporary.path(), &path).map(drop).or_else(|error| {
        let (_, kept) = temporary.keep()?;
        Err(io::Error::new(error.kind(), format!("{error}; the new contents are in {}", kept.display())))
    })
}

/// Follows symbolic links to the final path, even if no file exists there yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    const MAX_LINKS: usize = 40;
    let next = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let mut chain: Vec<_> = std::iter::successors(Some(path.to_owned()), next).take(MAX_LINKS).collect();
    chain.pop().filter(|end| !end.is_symlink()).ok_or_else(|| io::Error::other("its symbolic links form a cycle"))
}

#[cfg(unix)]
fn has_hard_links(metadata: &fs::Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(metadata) > 1
}

#[cfg(not(unix))]
fn has_hard_links(_: &fs::Metadata) -> bool {
    false
}

/// Flushes the file to disk. Some network shares, such as SMB on macOS, do not support this. That is not an
/// error, because the data has still been written.
fn sync(file: &File) -> io::Result<()> {
    const NOT_SUPPORTED_ON_MACOS: [Option<i32>; 2] = [Some(25), Some(45)];
    match file.sync_all() {
        Err(error) if matches!(error.kind(), io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput) => Ok(()),
        Err(error) if cfg!(target_vendor = "apple") && NOT_SUPPORTED_ON_MACOS.contains(&error.raw_os_error()) => Ok(()),
        result => result,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_that_fails_halfway_leaves_the_old_file_and_no_litter() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("scene.toml");
        fs::write(&path, "old").unwrap();
        let error = write(&path, |out| out.write_all(&vec![0; 50_000]).and(Err(io::ErrorKind::StorageFull.into())))
            .unwrap_err();
        assert!(error.to_string().contains("scene.toml"));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[cfg(unix)]
    #[test]
    fn links_are_kept() {
        use std::os::unix::fs::symlink;
        let folder = tempfile::tempdir().unwrap();
        let [soft, target, hard, endless] = ["soft", "target", "hard", "endless"].map(|name| folder.path().join(name));
        symlink("target", &soft).unwrap();
        write(&soft, |out| out.write_all(b"first")).unwrap();
        assert!(soft.is_symlink() && fs::read(&target).unwrap() == b"first");
        fs::hard_link(&target, &hard).unwrap();
        write(&hard, |out| out.write_all(b"new")).unwrap();
        assert_eq!(fs::read(&target).unwrap(), b"new");
        symlink("endless", &endless).unwrap();
        assert!(write(&endless, |_| Ok(())).unwrap_err().to_string().contains("cycle"));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
    }
}
