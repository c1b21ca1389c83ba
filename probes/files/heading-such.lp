Maximize
 obj: x + 2 y
such
 c1: x + y <= 9
End
