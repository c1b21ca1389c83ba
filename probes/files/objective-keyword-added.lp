Maximize
 obj: x + bin + y
Subject To
 c: x + y <= 9
End
