Maximize
 obj: x + 2 y
s. t.
 c1: x + y <= 9
End
