//! Rust's regex on bytes, with one function for each of rebar's models.

use regex::bytes::{CaptureLocations, Regex, RegexBuilder};
use std::slice::from_raw_parts;

pub struct Compiled {
    regex: Regex,
    groups: CaptureLocations,
}

impl Compiled {
    /// Counts the groups that took part in each match. No expression here matches the empty text.
    fn captures(&mut self, text: &[u8]) -> usize {
        let (mut at, mut total) = (0, 0);
        while let Some(found) = self.regex.captures_read_at(&mut self.groups, text, at) {
            total += (0..self.groups.len()).filter(|&group| self.groups.get(group).is_some()).count();
            at = found.end();
        }
        total
    }
}

/// The lines of a text, given as the offset of each one's start and end.
unsafe fn lines<'a>(text: *const u8, bounds: *const i32, count: usize) -> impl Iterator<Item = &'a [u8]> {
    from_raw_parts(bounds, 2 * count)
        .chunks(2)
        .map(move |line| from_raw_parts(text.add(line[0] as usize), (line[1] - line[0]) as usize))
}

/// Returns null if the expression is refused. The limits are the ones that rebar gives.
#[no_mangle]
pub unsafe extern "C" fn compile(pattern: *const u8, length: usize, caseless: i64, unicode: i64) -> *mut Compiled {
    RegexBuilder::new(&String::from_utf8_lossy(from_raw_parts(pattern, length)))
        .case_insensitive(caseless != 0)
        .unicode(unicode != 0)
        .size_limit(100 << 20)
        .build()
        .map(|regex| Box::into_raw(Box::new(Compiled { groups: regex.capture_locations(), regex })))
        .unwrap_or(std::ptr::null_mut())
}

#[no_mangle]
pub unsafe extern "C" fn count(compiled: &Compiled, text: *const u8, length: usize) -> usize {
    compiled.regex.find_iter(from_raw_parts(text, length)).count()
}

#[no_mangle]
pub unsafe extern "C" fn count_spans(compiled: &Compiled, text: *const u8, length: usize) -> usize {
    compiled.regex.find_iter(from_raw_parts(text, length)).map(|found| found.len()).sum()
}

#[no_mangle]
pub unsafe extern "C" fn count_captures(compiled: &mut Compiled, text: *const u8, length: usize) -> usize {
    compiled.captures(from_raw_parts(text, length))
}

#[no_mangle]
pub unsafe extern "C" fn grep(compiled: &Compiled, text: *const u8, bounds: *const i32, count: usize) -> usize {
    lines(text, bounds, count).filter(|line| compiled.regex.is_match(line)).count()
}

#[no_mangle]
pub unsafe extern "C" fn grep_captures(compiled: &mut Compiled, text: *const u8, bounds: *const i32, count: usize) -> usize {
    lines(text, bounds, count).map(|line| compiled.captures(line)).sum()
}
