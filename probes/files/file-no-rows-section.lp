Maximize
 obj: x + 2 y
Bounds
 x <= 4
 y <= 4
End
