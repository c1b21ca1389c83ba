Maximize
 obj: x + 2 y
such that
 c1: x + y <= 9
End
