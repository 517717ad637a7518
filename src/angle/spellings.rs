//! The words and marks that an angle may be typed with.

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Degrees,
    Minutes,
    Seconds,
    Radians,
    Gradians,
    Turns,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    Number(f64),
    /// A fraction in one character or word.
    Part(f64),
    Pi,
    Slash,
    Times,
    Sign(f64),
    Direction(f64),
    Unit(Unit),
    /// A clock's way round, which `Against` on either side of it reverses.
    Clock,
    Against,
    /// A word for turning that, straight after a number, could also count whole turns.
    Rotation,
    Filler,
}

/// Spellings, parted by `|`. The longest that fits is taken. A space in one stands for any number of spaces, or none.
pub const SPELLINGS: &[(&str, Token)] = &[
    ("-|minus|menos|마이너스|负|負", Token::Sign(-1.0)),
    ("+|plus|más|mas|플러스|正", Token::Sign(1.0)),
    ("/|⁄|∕|÷", Token::Slash),
    ("*|x|·", Token::Times),
    ("pi|π", Token::Pi),
    ("½|half|medio|media", Token::Part(1.0 / 2.0)),
    ("¼|quarter", Token::Part(1.0 / 4.0)),
    ("¾", Token::Part(3.0 / 4.0)),
    ("⅓", Token::Part(1.0 / 3.0)),
    ("⅔", Token::Part(2.0 / 3.0)),
    ("⅕", Token::Part(1.0 / 5.0)),
    ("⅙", Token::Part(1.0 / 6.0)),
    ("⅛", Token::Part(1.0 / 8.0)),
    ("⅜", Token::Part(3.0 / 8.0)),
    ("⅝", Token::Part(5.0 / 8.0)),
    ("⅞", Token::Part(7.0 / 8.0)),
    ("⅒", Token::Part(1.0 / 10.0)),
    (
        "°|o|d|degrees|degree|degs|deg|grad|grado|grados|gradi|grade|graden|grader|grau|graus|degré|degrés|degre|degres|\
         stopień|stopnie|stopni|stupeň|stupně|stupňů|astetta|fok|derece|derajat|độ|μοίρες|градус|градуса|градусов|\
         градуси|градусів|град|град.|度|도|องศา|درجة|درجات|درجه|מעלות|डिग्री",
        Token::Unit(Unit::Degrees),
    ),
    ("''|\"|seconds|second|sec|segundos|segundo|초|秒", Token::Unit(Unit::Seconds)),
    ("'|minutes|minute|min|minutos|minuto|분|分", Token::Unit(Unit::Minutes)),
    ("radians|radian|rads|rad|radianes|radián|라디안|рад|弧度", Token::Unit(Unit::Radians)),
    ("gradians|gradian|gon", Token::Unit(Unit::Gradians)),
    ("turns|turn|revolutions|revolution|rev|vueltas|vuelta|de vuelta|바퀴|圈", Token::Unit(Unit::Turns)),
    (
        "clockwise|cw|right|↻|rechts|im uhrzeigersinn|droite|derecha|lado derecho|dcha|dextrógiro|destra|direita|вправо|\
         направо|по часовой|右|時計回り|오른|우",
        Token::Direction(1.0),
    ),
    (
        "anti-clockwise|anti clockwise|acw|counter-clockwise|counter clockwise|ccw|left|↺|links|gegen den uhrzeigersinn|\
         gauche|izquierda|lado izquierdo|izq|izda|anti horario|anti-horario|anti horaria|anti-horaria|contra horario|\
         contrarreloj|levógiro|sinistra|esquerda|влево|налево|против часовой|左|逆时针|逆时钟|逆時針|逆時鐘|反时针|反时钟|\
         反時計回り|반 시계|역 시계|왼|좌",
        Token::Direction(-1.0),
    ),
    ("horario|horaria|reloj|顺时针|顺时钟|順時針|順時鐘|正时针|시계", Token::Clock),
    ("contrario|contraria|contra|inverso|inversa|opuesto|opuesta|revés|reves|反|相反|반대|역", Token::Against),
    ("giro|giro de|rotación|rotación de|rotacion|rotacion de|회전|旋转|旋轉|转动|转|轉|旋", Token::Rotation),
    ("rotate|tilt|by|to|towards|the|of|a|nach|à|стрелке|стрелки|на", Token::Filler),
    (
        "girar|gira|gire|rotar|rota|rote|inclinar|en|el|la|las|al|del|de las|hacia|para|sentido|dirección|direccion|\
         agujas|manecillas|a favor|como|según",
        Token::Filler,
    ),
    ("방향|쪽|측|으로|로|의|만큼|회전하기|돌리기|돌려|기울이기", Token::Filler),
    ("向|往|朝|沿|按|方向|边|侧|的|倾斜|角", Token::Filler),
];
