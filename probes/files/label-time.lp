Maximize
 obj: x + 2 y
Subject To
 load_08:00: x >= 1
 c: x + y <= 9
End
