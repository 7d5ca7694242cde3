//! Files that the compiler makes once for a whole class: the driver's object code, and precompiled headers.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use tempfile::TempDir;

use super::LabError;
use super::build_dir::{BuildDir, Compiled};

/// It only saves time. A program is built in the same way without it, from the files' sources.
#[derive(Clone, Debug, Default)]
pub struct BuildCache(Arc<Mutex<BTreeMap<String, Entry>>>);

#[derive(Debug)]
enum Entry {
    /// Another thread is making the file, or the compiler could not make it.
    Unavailable,
    Ready(TempDir),
}

impl BuildCache {
    /// Puts the file `name` in `folder`, and returns whether that worked. The first time, `make` has to create the file
    /// in an empty folder.
    pub(super) fn provide(
        &self,
        name: &str,
        folder: &BuildDir,
        make: impl FnOnce(&BuildDir) -> Result<Compiled, LabError>,
    ) -> Result<bool, LabError> {
        let entries = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let is_first = {
            let mut entries = entries();
            !entries.contains_key(name) && entries.insert(name.to_owned(), Entry::Unavailable).is_none()
        };
        if is_first {
            let own = folder.another()?;
            if make(&own)?.has_succeeded {
                entries().insert(name.to_owned(), Entry::Ready(own.into_folder()));
            }
        }
        Ok(matches!(entries().get(name), Some(Entry::Ready(own)) if folder.link(own.path(), name).is_ok()))
    }
}

impl PartialEq for BuildCache {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for BuildCache {}
