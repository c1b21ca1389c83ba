Maximize
 obj: x + 2 y
subject to
 c1: x + y <= 9
End
