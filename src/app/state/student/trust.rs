//! Which code may run. Code from a file or a link may not, until the user presses Run.

use std::collections::HashSet;
use std::hash::{BuildHasher as _, RandomState};

use crate::scene::{Code, lessons};

/// This remembers texts, so code stays trusted through undo, redo and a change of slide.
pub struct Trust {
    /// Its key is random, so nobody can write a text whose hash is in the set.
    hasher: RandomState,
    hashes: HashSet<u64>,
}

impl Default for Trust {
    /// The code of the built-in lessons is part of linelab.
    fn default() -> Self {
        let mut trust = Self { hasher: RandomState::new(), hashes: HashSet::new() };
        for slide in lessons::ALL.iter().flat_map(|lesson| lesson.slides.iter()) {
            if let Some(code) = &slide.scene.code {
                trust.allow(code);
            }
        }
        trust
    }
}

impl Trust {
    pub fn allow(&mut self, code: &Code) {
        self.hashes.insert(self.hasher.hash_one(code));
    }

    pub fn allows(&self, code: &Code) -> bool {
        self.hashes.contains(&self.hasher.hash_one(code))
    }
}
