Maximize
 obj: x + 2 y
Subjet To
 c1: x + y <= 9
End
