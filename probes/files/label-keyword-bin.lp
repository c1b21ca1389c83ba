Maximize
 obj: x + 2 y
Subject To
 bin: x + y <= 9
End
