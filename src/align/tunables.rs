//! Every number that alignment depends on, with its reason.

/// Words blur into blobs here, which survive any font smoothing, copier or camera.
pub const COARSE_PX_PER_MM: f32 = 2.0;
/// Patches are matched here. With sub-pixel peaks that places print within about 0.05 mm.
pub const PATCH_PX_PER_MM: f32 = 3.0;
/// Marks are read here: a 0.2 mm pencil line keeps its contrast, and a 300 dpi scan only needs halving.
pub const PAGE_PX_PER_MM: f32 = 6.0;

/// A picture with fewer pixels than this on a side is a thumbnail, on which nothing is legible.
pub const FEWEST_PIXELS: f32 = 200.0;

/// How much larger than the page the scan may be, most usual first: margins, a table, a larger glass.
/// Features tolerate about 10% of scale either way, so steps of 18% leave no gap.
pub const ZOOMS: [f32; 8] = [1.0, 1.18, 1.39, 0.85, 1.64, 1.94, 0.72, 2.3];
/// The borders of a feature's cells from its centre: fine enough in the middle to tell words
/// apart, and wide enough outside to bear errors of scale.
pub const FEATURE_RINGS_MM: [f32; 4] = [1.5, 3.5, 6.5, 11.0];
/// One feature for each square of this size spreads them over the page.
pub const FEATURE_SPACING_MM: f32 = 5.0;
pub const REFERENCE_FEATURES: usize = 512;
pub const SCAN_FEATURES: usize = 288;
/// A feature counts for a fit when it lands this close to its match: under half a line of text.
pub const VOTE_TOLERANCE_MM: f32 = 2.0;
/// Fewer agreeing features than this happen by chance.
pub const MIN_VOTES: usize = 8;
/// After one proven fit, others are still tried if they have this share of its votes...
pub const RIVAL_VOTES: f32 = 0.6;
/// ...and their patches agree within this much of its own.
pub const RIVAL_AGREEMENT: f32 = 0.06;
/// Blanks whose thumbnails correlate this well are look-alikes: a fit to one is tried on the other.
pub const LOOKALIKE: f32 = 0.55;
/// How many rows a fit may walk along a repeating grid towards a better one.
pub const MAX_ROW_SHIFTS: usize = 3;

/// One patch of print is followed for each square of this size. Feeders stretch paper over centimetres.
pub const ANCHOR_SPACING_MM: f32 = 8.0;
/// The first search reaches this far; further would find the next line of text.
pub const WIDE_SEARCH_MM: f32 = 2.7;
pub const NARROW_SEARCH_MM: f32 = 1.0;
/// The local correction is built from these widths of smoothing, broad to fine.
pub const SMOOTHING_MM: [f32; 3] = [36.0, 16.0, 7.0];
/// A patch further than this from what its neighbours say counts for little: a mark has pulled it.
pub const OUTLIER_MM: f32 = 0.25;

/// Paper with no ink above this level is not looked at more closely. The lightest pencil has twice this.
pub const BARE_INK: u8 = 7;

/// The same words correlate above this once the rows' own darkness is taken out; others do not.
pub const PATCH_AGREES: f32 = 0.5;
/// A patch has lost its print when this share of it has no ink nearby. Marks only ever add ink.
pub const PATCH_LOST: f32 = 0.08;
/// With fewer of its patches agreeing than this, a fit is not worth finishing.
pub const HOPELESS_AGREEMENT: f32 = 0.3;
/// Heavy marking hides patches, so a true fit may have only this share agreeing.
pub const MIN_AGREEMENT: f32 = 0.6;
/// The share of patches that may hold other print, which leaves room for a changed footer or date.
pub const MAX_REPLACED: f32 = 0.05;
/// Among the questions there is less room, since other words there are other questions.
pub const MAX_REPLACED_IN_BODY: f32 = 0.02;
/// Counting print that is only slightly changed too, of which a poor scan makes a little.
pub const MAX_ALTERED_IN_BODY: f32 = 0.06;
/// The share of patches that may be gone altogether: torn off, covered or beyond the glass.
pub const MAX_ABSENT: f32 = 0.3;
/// With under this share of its patches replaced or gone, a fit needs no rivals tried.
pub const FLAWLESS: f32 = 0.015;
/// One clean blank can pass for another only if this share of their patches agree.
pub const IMPOSTOR_AGREEMENT: f32 = 0.9;
/// Feeders and curled pages stretch paper locally by less than this...
pub const USUAL_STRAIN: f32 = 0.05;
/// ...and a fit that needs more than this has slipped a row somewhere in a grid.
pub const MAX_STRAIN: f32 = 0.1;
/// A failed fit with this score is worth naming to the user.
pub const RESEMBLES: f32 = 0.35;

/// Anything darker than this share of black is content; foxing and smudges are lighter.
pub const BLANK_INK: f32 = 0.27;
/// A page full of shapes darker than this is faded print. Print showing through is lighter.
pub const BLANK_FADED_INK: f32 = 0.15;
/// Lighter than this is paper grain.
pub const BLANK_FAINT_INK: f32 = 0.07;
/// Speckle is smaller than this.
pub const BLANK_SPECK_MM: f32 = 1.9;
/// A blank back may have this much in larger specks; a written word has more.
pub const BLANK_ALLOWANCE_MM: f32 = 7.0;
