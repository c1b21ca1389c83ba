Maximize
 obj: x + y + 2 end
Subject To
 c: x + y <= 9
End
