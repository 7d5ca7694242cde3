//! Decides which code may run. Code from a file or a link does not run until the user presses Run.

use std::collections::HashSet;
use std::hash::{BuildHasher as _, RandomState};

use crate::scene::{Code, lessons};

/// The hashes of the code that may run. Trust belongs to the text, so it is not lost by undo, redo or a change of
/// slide.
pub struct Trust {
    /// The hasher has a random key, so an attacker cannot write code that has the hash of trusted code.
    hasher: RandomState,
    hashes: HashSet<u64>,
}

impl Default for Trust {
    /// The code in the built-in lessons is part of linelab, so it is trusted from the start.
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
