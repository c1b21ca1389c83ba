Maximize
 obj: x
Subject To
 c: x <= 3
End
// a note
