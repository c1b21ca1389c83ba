Maximize
 obj: x + 2 bin + y
Subject To
 c: x + y <= 9
End
