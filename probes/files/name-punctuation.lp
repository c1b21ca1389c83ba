Maximize
 obj: x + 2 y!#$%&.?@_~
Subject To
 c1: x + y!#$%&.?@_~ <= 9
Bounds
 0 <= y!#$%&.?@_~ <= 4
End
