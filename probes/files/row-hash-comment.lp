Maximize
 obj: x + 2 y
Subject To
# wood
 c: x + y <= 9
End
