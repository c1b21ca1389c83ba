Maximize
 obj: x + 2 y
subject
 c1: x + y <= 9
End
