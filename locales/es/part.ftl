### Turning a part that was copied in the editor.

part_disclosure = Girar solo una parte de la imagen
part_select = En { $paint_program }, haz clic en “{ $paint_select }” y traza un recuadro alrededor de la parte.
part_copy = Haz clic con el botón derecho dentro del recuadro y elige “{ $paint_copy }”.
part_click = Vuelve aquí y haz clic en el botón de abajo.
part_turn_copied = Girar lo que copié
part_browser_asks = Puede que el navegador pida permiso para ver lo que copiaste. Elige Permitir o Pegar.
part_empty = La parte girada aparecerá aquí, lista para volver a pegarla en { $paint_program }.

## While it is being turned

part_reading = Leyendo lo que copiaste…
part_awaiting_focus = Haz clic en esta ventana para continuar.
part_awaiting_paste = El navegador no dejó que esta página leyera lo que copiaste. En su lugar, presiona Ctrl+V en esta página.
part_turning = Girando la parte…
part_no_angle = Escribe primero el ángulo.
part_window_left = Saliste de la ventana, así que no se giró nada. Vuelve a hacer clic en el botón.
part_no_picture = No hay ninguna imagen en el portapapeles. Primero selecciona la parte en { $paint_program } y cópiala.

## The result

part_copied = La parte se giró { $turn }. Está en el portapapeles, lista para pegar.
part_copied_total = La parte ya está girada { $turn } en total. Está en el portapapeles, lista para pegar.
part_copy_refused = La parte se giró { $turn }, pero el navegador necesita un clic más para copiarla.
part_copy_overtaken = La parte se giró { $turn }, pero puede que ahora haya otra cosa en el portapapeles.
part_from_original = El portapapeles contenía un resultado anterior, así que se volvió a girar la parte original.
part_outdated = Desde entonces cambiaste el ángulo o el programa. Haz clic en “Girar lo que copié” para aplicar el cambio.
part_copy_again = Copiar la parte girada
part_choices = Qué resultado copiar
part_whole = Todo el rectángulo
part_cutout = Sin el fondo
part_click_the_other = Haz clic en la otra imagen para copiar esa en su lugar.
part_chequers = Si sigues los pasos de abajo, la zona a cuadros no se pega.
part_smooth = Suavizar los bordes
part_turn_further = Girar { $degrees }° más

## What to do next

paste_pick_ground = En { $paint_program }, haz clic en “{ $paint_color_picker }” y luego haz clic con el botón derecho en el fondo, junto a la parte original.
paste_delete = Si no quieres conservar la parte original, selecciónala en { $paint_program } y presiona Supr allí.
paste_fill_hole = Si el hueco queda de otro color, haz clic en el cuentagotas (“{ $paint_color_picker }”) y luego en el color que lo rodea. Después haz clic en el bote de pintura y en el hueco.
paste_make_white = Si “{ $paint_color_2 }” no es blanco, haz clic en él y luego en el color blanco.
paste_make_black = Haz clic en “{ $paint_color_2 }” y luego en el negro.
paste_make_colour = Haz clic en “{ $paint_color_2 }” y luego en “{ $paint_edit_colors }”, y pon el rojo en { $red }, el verde en { $green } y el azul en { $blue }.
paste_right_click_white = En el cuadro de colores, haz clic con el botón derecho en el blanco.
paste_right_click_black = En el cuadro de colores, haz clic con el botón derecho en el negro.
paste_right_click_colour = Cambia el color de fondo a rojo { $red }, verde { $green } y azul { $blue }.
paste_transparent_selection = Haz clic en la flecha de “{ $paint_select }” y activa “{ $paint_transparent_selection }”.
paste_draw_opaque = Desactiva { $paint_image_menu } > { $paint_draw_opaque }.
paste_by_button = En Paint, haz clic en “{ $paint_paste }” y arrastra la parte girada a su lugar.
paste_by_menu = En { $paint_program }, elige { $paint_edit_menu } > { $paint_paste } y arrastra la parte girada a su lugar.
paste_by_either = En Paint, haz clic en “{ $paint_paste }” (en Windows 11 está en el menú “{ $paint_edit_menu }”) y arrastra la parte girada a su lugar.
paste_finish = Luego haz clic lejos de ella.

## Turning it with skews, in place

inside_title = O bien, girarla dentro de { $paint_program }
inside_intro = Los sesgos pueden girar una selección allí donde está. Conservan todos los píxeles, pero los bordes y el texto pequeño quedan dentados.
inside_pick_ground = Si el fondo no es blanco, haz clic en “{ $paint_color_picker }” en { $paint_program } y luego haz clic con el botón derecho en el fondo.
inside_select = Selecciona la parte y mantenla seleccionada durante todos los pasos siguientes.
inside_selection_menu = Mientras hay algo seleccionado, el menú { $paint_image_menu } se llama { $paint_selection_menu }.
inside_finish = Para terminar, arrastra la parte girada a su lugar y haz clic fuera de ella.
