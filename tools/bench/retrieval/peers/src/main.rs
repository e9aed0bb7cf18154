//! Times a published library at finding, for each type of a list, the others within two edits.
//!
//! It reads a type on each line. For each it writes a count and so many line numbers, as 32-bit
//! little-endian numbers, and at the end the milliseconds that the library took to index and to search.

use std::collections::HashMap;
use std::io::{self, BufWriter, Write};
use std::time::{Duration, Instant};

use analiticcl::{DistanceThreshold, SearchParameters, VariantModel, VocabParams, Weights};
use symspell_rs::{SymSpell, Verbosity};

const DISTANCE: u8 = 2;
/// SymSpell's usual setting.
const PREFIX_LENGTH: usize = 7;
/// analiticcl needs a prime for each character, and takes all others for one.
const ALPHABET: usize = 100;

fn main() -> io::Result<()> {
    let text = io::read_to_string(io::stdin())?;
    let types: Vec<&str> = text.lines().collect();
    let began = Instant::now();
    match std::env::args().nth(1).as_deref() {
        Some("symspell") => {
            let mut model = SymSpell::new(DISTANCE.into(), None, PREFIX_LENGTH, 1);
            for word in &types {
                model.create_dictionary_entry(*word, 1);
            }
            let search = |word: &str| model.lookup(word, Verbosity::All, DISTANCE.into(), &None, None, false);
            report(&types, began.elapsed(), search, |found| found.term)
        }
        Some("analiticcl") => {
            let mut model = VariantModel::new_with_alphabet(alphabet(&text), Weights::default(), 0);
            for word in &types {
                model.add_to_vocabulary(word, Some(1), &VocabParams::default());
            }
            model.build();
            let limit = DistanceThreshold::Absolute(DISTANCE);
            let all = SearchParameters::default()
                .with_anagram_distance(limit)
                .with_edit_distance(limit)
                .with_max_matches(0)
                .with_score_threshold(0.0)
                .with_cutoff_threshold(0.0)
                .with_single_thread();
            let search = |word: &str| model.find_variants(word, &all);
            report(&types, began.elapsed(), search, |found| model.decoder[found.vocab_id as usize].text.clone())
        }
        _ => Err(io::Error::other("usage: peers symspell|analiticcl <TYPES")),
    }
}

fn alphabet(text: &str) -> Vec<Vec<String>> {
    let mut counts: HashMap<char, usize> = HashMap::new();
    for c in text.chars().filter(|c| *c != '\n') {
        *counts.entry(c).or_default() += 1;
    }
    let mut chars: Vec<char> = counts.keys().copied().collect();
    chars.sort_by_key(|c| (std::cmp::Reverse(counts[c]), *c));
    chars.iter().take(ALPHABET).map(|c| vec![c.to_string()]).collect()
}

fn report<T>(types: &[&str], index: Duration, search: impl Fn(&str) -> Vec<T>, text: impl Fn(T) -> String) -> io::Result<()> {
    let lines: HashMap<&str, u32> = types.iter().copied().zip(0..).collect();
    let mut out = BufWriter::new(io::stdout().lock());
    let mut searching = Duration::ZERO;
    for word in types {
        let began = Instant::now();
        let found = search(word);
        searching += began.elapsed();
        let near: Vec<u32> = found.into_iter().filter_map(|f| lines.get(text(f).as_str()).copied()).collect();
        for n in [near.len() as u32].iter().chain(&near) {
            out.write_all(&n.to_le_bytes())?;
        }
    }
    for time in [index, searching] {
        out.write_all(&(time.as_millis() as u32).to_le_bytes())?;
    }
    out.flush()
}
