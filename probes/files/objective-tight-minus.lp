Maximize
 obj: x-y
Subject To
 c1: x + y <= 9
End
