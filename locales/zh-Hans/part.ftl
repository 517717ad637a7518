### Turning a part that was copied in the editor.

part_disclosure = 只旋转图片的一部分
part_select = 在“{ $paint_program }”中单击“{ $paint_select }”，然后拖动鼠标框选要旋转的部分。
part_copy = 在选框内单击右键，然后选择“{ $paint_copy }”。
part_click = 回到这里，单击下面的按钮。
part_turn_copied = 旋转复制的内容
part_browser_asks = 浏览器可能会请求查看你复制的内容。请选择“允许”或“粘贴”。
part_empty = 旋转后的部分会显示在这里，可直接粘贴回“{ $paint_program }”。

## While it is being turned

part_reading = 正在读取你复制的内容…
part_awaiting_focus = 请在此窗口中单击以继续。
part_awaiting_paste = 浏览器不允许本页读取你复制的内容。请改为在本页按 Ctrl+V。
part_turning = 正在旋转这一部分…
part_no_angle = 请先输入角度。
part_window_left = 你离开了此窗口，因此没有进行旋转。请再次单击按钮。
part_no_picture = 剪贴板中没有图片。请先在“{ $paint_program }”中选中要旋转的部分并复制。

## The result

part_copied = 这一部分已旋转（{ $turn }），并已复制到剪贴板，可以粘贴了。
part_copied_total = 这一部分的累计旋转角度为{ $turn }，已复制到剪贴板，可以粘贴了。
part_copy_refused = 这一部分已旋转（{ $turn }），但需要再单击一次，浏览器才能复制。
part_copy_overtaken = 这一部分已旋转（{ $turn }），但剪贴板中现在可能已是其他内容。
part_from_original = 剪贴板中是之前的旋转结果，因此改用你最初复制的部分重新旋转。
part_outdated = 你后来更改了角度或程序。请单击“旋转复制的内容”以应用新的选择。
part_copy_again = 复制旋转后的部分
part_choices = 要复制的结果
part_whole = 整个矩形
part_cutout = 去掉背景
part_click_the_other = 单击另一张图片，即可改为复制那一张。
part_chequers = 按下面的步骤操作，棋盘格区域不会被粘贴。
part_smooth = 平滑边缘
part_turn_further = 再旋转 { $degrees }°

## What to do next

paste_pick_ground = 在“{ $paint_program }”中单击“{ $paint_color_picker }”，然后右键单击原来那部分旁边的背景。
paste_delete = 如果不想保留原来的部分，请在“{ $paint_program }”中选中它并按 Delete 键。
paste_fill_hole = 如果留下的空白区域颜色不对，请单击吸管（“{ $paint_color_picker }”），再单击周围的颜色。然后单击油漆桶，再单击该区域。
paste_make_white = 如果“{ $paint_color_2 }”不是白色，请单击它，然后单击白色。
paste_make_black = 单击“{ $paint_color_2 }”，然后单击黑色。
paste_make_colour = 依次单击“{ $paint_color_2 }”和“{ $paint_edit_colors }”，将红色设为 { $red }，绿色设为 { $green }，蓝色设为 { $blue }。
paste_right_click_white = 在颜料盒中右键单击白色。
paste_right_click_black = 在颜料盒中右键单击黑色。
paste_right_click_colour = 将背景色设为红 { $red }、绿 { $green }、蓝 { $blue }。
paste_transparent_selection = 单击“{ $paint_select }”的箭头，然后勾选“{ $paint_transparent_selection }”。
paste_draw_opaque = 取消勾选“{ $paint_image_menu }”>“{ $paint_draw_opaque }”。
paste_by_button = 在“画图”中单击“{ $paint_paste }”，然后把旋转后的部分拖到合适的位置。
paste_by_menu = 在“{ $paint_program }”中选择“{ $paint_edit_menu }”>“{ $paint_paste }”，然后把旋转后的部分拖到合适的位置。
paste_by_either = 在“画图”中单击“{ $paint_paste }”（在 Windows 11 中位于“{ $paint_edit_menu }”菜单），然后把旋转后的部分拖到合适的位置。
paste_finish = 然后在离它稍远的地方单击。

## Turning it with skews, in place

inside_title = 改为直接在“{ $paint_program }”中旋转
inside_intro = 用倾斜可以就地旋转选中的区域。每个像素都会保留，但边缘和小字会出现锯齿。
inside_pick_ground = 如果背景不是白色，请在“{ $paint_program }”中单击“{ $paint_color_picker }”，然后右键单击背景。
inside_select = 选中要旋转的部分，并在下面的所有步骤中保持选中。
inside_selection_menu = 有内容被选中时，“{ $paint_image_menu }”菜单会显示为“{ $paint_selection_menu }”。
inside_finish = 最后，把旋转后的部分拖到合适的位置，再在它外面单击。
