### What the user tells the page: the angle, the editor, the picture's size, and the way to turn it.

## A turn, as $turn in other sentences. The angle field must be able to read these.

turn_clockwise = { $degrees }° en sentido horario
turn_anticlockwise = { $degrees }° en sentido antihorario
turn_without_direction = { $degrees }°

## The angle

angle_label = Girar
angle_reverse = Invertir
angle_reverse_purpose = Girar la imagen hacia el otro lado
angle_stays = La imagen se queda como está.
angle_upside_down = La imagen queda cabeza abajo.
angle_top_left = La parte superior va a la izquierda.
angle_top_right = La parte superior va a la derecha.
angle_same_as = Equivale a { $turn }.

## Why the text is not an angle

angle_too_long = Es demasiado largo para un ángulo. Usa { $most } caracteres como máximo.
angle_too_large = Ese número es demasiado grande para un ángulo. Una vuelta completa es 360.
angle_exponent = Escribe el número completo, sin la letra e.
angle_bare_point = El separador decimal necesita un dígito al lado, como en 0.5.
angle_two_points = “{ $text }” tiene más de un punto o coma decimal.
angle_infinite = Un ángulo no puede ser infinito. Escribe un número, como 30.
angle_not_a_number = “NaN” significa “no es un número”. Escribe un número, como 30.
angle_unknown_word = “{ $word }” no forma parte de un ángulo. Escribe un número, como 30 o { $negative }.
angle_no_number = Escribe un número para el ángulo, como 30.
angle_directions = Indica un solo sentido, como en “30 en sentido horario”.
angle_signs = Usa un solo signo más o menos, y ponlo delante del número.
angle_units = Indica una sola unidad y ponla después del número, como en 30°.
angle_numbers = Hay más de un número. Escribe un solo ángulo.
angle_no_mark = Hay dos números. Si son minutos o segundos, agrega sus símbolos, como en { $example }.
angle_sixty = Los minutos y los segundos deben ser menores que 60.
angle_by_zero = Un número no se puede dividir por cero.
angle_fraction = Esa fracción no está clara. Escríbela como 1/2, { $mixed } o pi/6.
angle_pi_with_unit = Un ángulo con π está en radianes. Omite la unidad, como en pi/6.

## The editor

editor_label = Tu Paint
editor_paint = Paint de Windows 7 a 10
editor_paint11 = Paint de Windows 11
editor_unsure = Paint (no sé cuál)
editor_xp = Paint de Windows 2000 a Vista
editor_win98 = Paint de Windows 98
editor_jspaint = JS Paint
editor_kolourpaint = KolourPaint

## The picture's size

size_label = Tamaño de imagen en píxeles
size_label_once_begun = Tamaño (px) antes del paso 1
size_placeholder = Ancho × alto
size_pick = Elegir
size_pick_label = Elegir un tamaño habitual
size_small = Imagen pequeña ({ $size })
size_screenshot = Captura de pantalla ({ $size })
size_scan = Página escaneada ({ $size })
size_phone = Foto de teléfono ({ $size })
size_in_bottom_bar = { $paint_program } muestra el tamaño en la parte inferior de su ventana, por ejemplo { $example }.
size_in_wide_bottom_bar = Paint muestra el tamaño en la parte inferior de su ventana, por ejemplo { $example }. Si no lo ves, ensancha la ventana.
size_in_attributes = { $paint_program } muestra el tamaño en { $paint_image_menu } > { $paint_attributes }.
size_limit = Estos pasos sirven para imágenes de hasta { $size } píxeles. Si la tuya es más grande, indica primero su tamaño en la página principal.
size_limit_here = Solo hace falta si tu imagen supera los { $size } píxeles.
size_phone_is_larger = Una foto de teléfono suele superarlos.
size_out_of_range = Cada lado debe medir entre 1 y { $most } píxeles.
size_not_a_size = “{ $text }” no es un tamaño. Escribe el ancho y el alto en píxeles enteros, como { $example }.
size_not_in_pixels = El tamaño debe estar en píxeles, no en centímetros ni en pulgadas.
size_still_used = Los pasos siguen siendo para { $size } píxeles.
pixel_art = Es pixel art

## The ways to turn a picture

ways = Método de giro
ways_notation = H es un sesgo horizontal y V es uno vertical, en grados.
ways_notation_more = R es un giro desde el menú y S es un cambio de tamaño en porcentaje.
ways_more = Comparar estos y otros métodos
ways_fewer = Ocultar la comparación
way_close_up = Un detalle del resultado al 200%
way_recommended = Recomendado
way_classic = Clásico
way_improved = Mejorado
way_no_steps = Sin pasos
way_just_a_turn = Cuarto de vuelta o media vuelta
way_tuned_to_10 = Ajustado a Windows 10
way_tuned_to_11 = Ajustado a Windows 11
way_magnify = Ampliar, sesgar y reducir
way_single = Rápido y aproximado
way_stretch = Estirar y sesgar
way_two_pass = Un lado cada vez
way_gentle =
    { $count ->
        [one] { $count } sesgo leve
       *[other] { $count } sesgos leves
    }
way_sprite =
    { $count ->
        [one] { $count } sesgo para pixel art
       *[other] { $count } sesgos para pixel art
    }
way_skews =
    { $count ->
        [one] { $count } sesgo
       *[other] { $count } sesgos
    }
way_up_to_skews =
    { $count ->
        [one] Hasta { $count } sesgo
       *[other] Hasta { $count } sesgos
    }
gain_smooth = Mantiene suaves el texto y las fotos.
gain_every_pixel = Conserva todos los píxeles.
gain_best_balance = Es el más equilibrado en este caso.
gain_nothing_to_do = Deja la imagen como está.
gain_classic = Es corto y muy conocido.
gain_closer = Se acerca más al ángulo.
gain_as_close = Se mantiene cerca del ángulo.
gain_few_steps = Requiere pocos pasos.
gain_blends = Difumina los bordes dentados.
cost_soft = Pierde un poco de nitidez.
cost_halos = Deja un halo claro en los bordes.
cost_slightly_grainy = El texto queda algo granulado.
cost_grainy = El texto queda granulado.
cost_very_grainy = El texto pequeño se deshace.
cost_past_45 = Da mal resultado con más de 45°.
way_stops_at = No puede girar más de { $degrees }°.
way_searching = La búsqueda sigue en curso…
fact_steps =
    { $count ->
        [one] Requiere { $count } paso.
       *[other] Requiere { $count } pasos.
    }
fact_exact = Logra el ángulo exacto.
fact_corners_off = Las esquinas quedan como mucho a { $pixels } px de su posición exacta.
fact_off_per_thousand = Un punto a 1000 px del centro queda como mucho a { $pixels } px de su posición exacta.
fact_drops_pixels = Descarta y repite píxeles.
fact_grows_to = Durante el proceso, la imagen crece hasta { $size } píxeles.
fact_grows_times = Durante el proceso, la imagen crece hasta { $times } veces su área.
fact_unrounded = Antes de redondear, los sesgos son { $skews }.

## Options under the comparison

option_smooth = Suavizar los bordes
option_smooth_effect = Amplía la imagen antes de los sesgos del método Clásico o Mejorado, y la reduce después.
option_smooth_useless = No sirve en tu programa, porque nunca mezcla los píxeles.
option_combine = Combinar pasos en menos cuadros de diálogo
option_combine_known = En un mismo cuadro de diálogo, Paint primero cambia el tamaño, luego sesga en horizontal y después en vertical.
option_combine_assumed = Se basa en el orden que sigue Windows 10 dentro de un cuadro de diálogo. No pudimos confirmarlo para tu Paint.
option_combine_useless = No tiene efecto en tu programa, porque dos sesgos en un mismo cuadro de diálogo deformarían la imagen.
