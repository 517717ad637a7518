### Turning a part that was copied in the editor.

part_disclosure = Turn only a part of the picture
part_select = In { $paint_program }, click “{ $paint_select }” and drag a box around the part.
part_copy = Right-click inside the box, and choose “{ $paint_copy }”.
part_click = Come back here, and click the button below.
part_turn_copied = Turn what I copied
part_browser_asks = Your browser may ask to see what you copied. Choose Allow or Paste.
part_empty = The turned part will appear here, ready to paste back into { $paint_program }.

## While it is being turned

part_reading = The page is reading what you copied…
part_awaiting_focus = Click in this window to go on.
part_awaiting_paste = The browser did not let this page read what you copied. Press Ctrl+V on this page instead.
part_turning = The part is being turned…
part_no_angle = Type the angle first.
part_window_left = You left the window, so nothing was turned. Click the button again.
part_no_picture = There is no picture on the clipboard. Select the part in { $paint_program } and copy it first.

## The result

part_copied = The part is turned { $turn }. It is on the clipboard, ready to paste.
part_copied_total = The part is now turned { $turn } in all. It is on the clipboard, ready to paste.
part_copy_refused = The part is turned { $turn }, but the browser needs one more click to copy it.
part_copy_overtaken = The part is turned { $turn }, but something else may be on the clipboard by now.
part_from_original = The clipboard held an earlier result, so your original part was turned afresh.
part_outdated = You have changed the angle or the program since then. Click “Turn what I copied” to use the new choice.
part_copy_again = Copy the turned part
part_choices = Which result to copy
part_whole = The whole rectangle
part_cutout = Without its background
part_click_the_other = Click the other picture to copy that one instead.
part_chequers = If you follow the steps below, the chequered area is not pasted.
part_smooth = Smooth the edges
part_turn_further = Turn it { $degrees }° further

## What to do next

paste_pick_ground = In { $paint_program }, click “{ $paint_color_picker }”, and right-click the background beside the original part.
paste_delete = In { $paint_program }, select the original part and press Delete, unless you want to keep it.
paste_fill_hole = If that leaves a hole of the wrong colour, click the eyedropper (“{ $paint_color_picker }”) and then the colour beside the hole. Then click the paint bucket and the hole.
paste_make_white = If “{ $paint_color_2 }” is not white, click it and then click white.
paste_make_black = Click “{ $paint_color_2 }”, and then click black.
paste_make_colour = Click “{ $paint_color_2 }” and then “{ $paint_edit_colors }”, and set red to { $red }, green to { $green } and blue to { $blue }.
paste_right_click_white = Right-click white in the colour box.
paste_right_click_black = Right-click black in the colour box.
paste_right_click_colour = Set the background colour to red { $red }, green { $green } and blue { $blue }.
paste_transparent_selection = Click the arrow of “{ $paint_select }”, and turn on “{ $paint_transparent_selection }”.
paste_draw_opaque = Untick { $paint_image_menu } > { $paint_draw_opaque }.
paste_by_button = Click “{ $paint_paste }” in Paint, and drag the turned part into place.
paste_by_menu = In { $paint_program }, choose { $paint_edit_menu } > { $paint_paste }, and drag the turned part into place.
paste_by_either = Click “{ $paint_paste }” in Paint (in Windows 11 it is under “{ $paint_edit_menu }”), and drag the turned part into place.
paste_finish = Then click well outside it.

## Turning it with skews, in place

inside_title = Turn it inside { $paint_program } instead
inside_intro = Skews can turn a selection where it is. They keep every pixel, but edges and small text come out jagged.
inside_pick_ground = If the background is not white, click “{ $paint_color_picker }” in { $paint_program } and right-click the background.
inside_select = Select the part, and keep it selected through all the steps below.
inside_selection_menu = While something is selected, the { $paint_image_menu } menu is called { $paint_selection_menu }.
inside_finish = To finish, drag the turned part into place and click outside it.
