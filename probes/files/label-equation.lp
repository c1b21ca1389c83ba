Maximize
 obj: x + 2 y
Subject To
 on_t=1_a: x >= 1
 c: x + y <= 9
End
