//! What each known word or phrase means.

use crate::recipe::Axis;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verb {
    Skew,
    Resize,
    Turn,
}

/// How surely a phrase says that steps are typed into the same dialog.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sharing {
    OneDialog,
    /// It may as well be said of two fields, or of what the steps add up to.
    Together,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Verb(Verb),
    /// A resize by so many percent, down (−1) or up (1), which people also use for a resize to that many.
    ResizeBy(i8),
    Axis(Axis),
    /// An axis that could as well be telling the picture's size.
    Extent(Axis),
    /// The notation's H or V.
    Letter(Axis),
    BothAxes,
    Number(f64),
    /// Before a number, it may be a minus or only part it from a label.
    Dash,
    Percent,
    Degrees,
    /// Between two percentages.
    Times,
    /// 1 for clockwise, −1 for anticlockwise.
    Side(i8),
    And,
    /// Ends a step, if it is complete.
    Pause,
    /// Ends a step.
    Stop,
    /// Ends a step, and says that what follows is done later.
    Then,
    Sharing(Sharing),
    /// Parts a label from what follows.
    Colon,
    /// Belongs to the steps, and adds nothing.
    Filler,
    /// Belongs to the talk around the steps, and is harmless even inside one.
    Chatter,
    /// Harmless inside a step. Before one, it makes a statement of it.
    Statement,
    /// Harmless inside a step. On its own, it asks for one more.
    Again,
    /// Could change the steps wherever it stands.
    Changer,
    /// Could change a step that it stands in.
    Doubt,
    Unknown,
    /// Put in by sifting: a skew or a resize that heads the steps below, or one that was only spoken of.
    Heading(Verb),
    Mention(Verb),
    /// Put in by sifting: the step that follows may be only talk.
    MaybeTalk,
}

impl Meaning {
    pub fn is_stop(self) -> bool {
        matches!(self, Self::Stop | Self::Then)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Number(_))
    }

    pub fn is_sharing(self) -> bool {
        matches!(self, Self::Sharing(_))
    }

    pub fn names_an_axis(self) -> bool {
        matches!(self, Self::Axis(_) | Self::Extent(_) | Self::Letter(_) | Self::BothAxes)
    }
}

/// Each of the first, before each of the second, says that steps share a dialog.
pub const THE_SAME: &str = "one|single|same";
pub const DIALOG_NAMES: &str = "dialog|dialogue|dialog box|dialogue box|box|window|screen|popup|pop-up|\
    resize dialog|resize box|resize window|resize and skew dialog|resize and skew box|resize and skew window|\
    stretch and skew dialog|stretch and skew box|stretch and skew window";

/// Spellings, parted by `|`. The longest that fits is taken, and a number stands for any.
pub const VOCABULARY: &[(&str, Meaning)] = &[
    ("skew|skews|skewed|skewing|shear|shears|sheared|shearing|slant", Meaning::Verb(Verb::Skew)),
    ("s|resize|resized|resizing|stretch|stretched|stretching|scale|scaled|scaling", Meaning::Verb(Verb::Resize)),
    ("shrink|reduce|enlarge|squash|scale up|scale down|resize up|resize down|shrink down", Meaning::Verb(Verb::Resize)),
    ("shrink by|reduce by|squash by|scale down by|shrink it by|reduce it by", Meaning::ResizeBy(-1)),
    ("enlarge by|scale up by|enlarge it by", Meaning::ResizeBy(1)),
    ("r|rotate|rotated|rotates|rotating|rotation|turn|turns|turned|flip/rotate", Meaning::Verb(Verb::Turn)),
    ("h", Meaning::Letter(Axis::Horizontal)),
    ("v", Meaning::Letter(Axis::Vertical)),
    ("hor|horiz|horizontal|horizontally|across|sideways|x-axis|x axis", Meaning::Axis(Axis::Horizontal)),
    ("ver|vert|vertical|vertically|down|y-axis|y axis", Meaning::Axis(Axis::Vertical)),
    ("width|wide", Meaning::Extent(Axis::Horizontal)),
    ("height|high|tall", Meaning::Extent(Axis::Vertical)),
    ("both|each way|each direction", Meaning::BothAxes),
    ("%|percent|-percent|per cent|pct", Meaning::Percent),
    ("°|deg|degs|degree|-degree|degrees", Meaning::Degrees),
    ("x", Meaning::Times),
    ("right|clockwise|cw", Meaning::Side(1)),
    ("left|ccw|anticlockwise|anti-clockwise|counterclockwise|counter-clockwise|counter clockwise", Meaning::Side(-1)),
    ("and|&", Meaning::And),
    (",|>|/", Meaning::Pause),
    (":", Meaning::Colon),
    (".|!|?|\n", Meaning::Stop),
    (";|→|->|=>|then|ok|followed by|next|afterwards|after that|after this|finally|lastly|step 0", Meaning::Then),
    (
        "=|(|)|\"|'|•|-|+|by|to|of|at|in|on|for|with|a|an|the|it|its|this|that|your|you|we|step|set|use|do|apply|enter|type|\
         choose|select|click|press|open|go|first|firstly|second|secondly|third|now|last|also|just|once|more|another|\
         please|simply|image|picture|photo|canvas|all|whole|way|ways|direction|directions|axis|axes|sides|dimensions|\
         angle|box|field|dialog|menu|under|along|percentage|smooth|ctrl+w|ctrl+a|maintain aspect ratio off|\
         keep aspect ratio off|make sure the aspect lock is off|chain icon (between the fields) off|\
         maintain aspect ratio (or chain icon) off",
        Meaning::Filler,
    ),
    (
        "hi|hello|hey|thanks|thank|cheers|paint|ms|mspaint|microsoft|windows|i|me|my|value|amount|number|put|input|give|\
         make|try|need|want|should|will|must|you can|we can|have|be|as|into|from|using|section|tab|button|option|tool|\
         window|hit|here|there|done|voila|so|exactly|selection|result|how|someone|told|says|said|start|begin|finish|\
         basically|step is|trick is|do is|windows 0|win 0|0 steps|0 skews|0 easy steps|0 simple steps",
        Meaning::Chatter,
    ),
    (
        "single|together|at once|simultaneously|simultaneous|combined|combine|same time|one go|same go|one step|same step|\
         one pass|same pass|one operation|same operation|one shot|one visit|same visit|single go|single pass|\
         single operation|single visit|one ok|without clicking ok|without pressing ok|without closing",
        Meaning::Sharing(Sharing::Together),
    ),
    ("these|is|are|gives|get", Meaning::Statement),
    ("again|once more", Meaning::Again),
    (
        "repeat|repeated|redo|twice|thrice|times|step 0 again|flip|mirror|undo|reverse|reversed|opposite|other way|invert|\
         negate|negative|minus|same|ditto|double|half|halve|skip|omit|ignore|swap|zoom|bigger|smaller|larger|widen|squeeze|\
         compress|expand|redimensionner|redimensionar|ridimensiona|größe",
        Meaning::Changer,
    ),
    (
        "not|don't|dont|never|no|without|instead|or|if|unless|except|after|back|zero|one|two|three|four|five|six|seven|\
         eight|nine|ten|twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred",
        Meaning::Doubt,
    ),
];
