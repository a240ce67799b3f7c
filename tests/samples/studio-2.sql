-- The studio's database at version 2, with a link and the members of a design that came with it.
-- Ada's password is "correct horse", and the link's token is 02 written 16 times.
PRAGMA application_id = 0x706F6C66;
PRAGMA user_version = 2;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE users (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE COLLATE NOCASE, password_hash TEXT NOT NULL);
INSERT INTO users VALUES(1,'ada','$argon2id$v=19$m=65536,t=2,p=1$eipPpt5d+j6IOHFIf+3mfg$uB8gJp8FHUhjfKSb+rPApp9lvseApmJwwi3wWqS2D+4');
CREATE TABLE sessions (token_hash TEXT PRIMARY KEY, user INTEGER NOT NULL REFERENCES users ON DELETE CASCADE, expires INTEGER NOT NULL);
CREATE TABLE designs (id INTEGER PRIMARY KEY AUTOINCREMENT, user INTEGER NOT NULL REFERENCES users ON DELETE CASCADE, name TEXT NOT NULL, view TEXT NOT NULL, revision INTEGER NOT NULL, modified INTEGER NOT NULL, design TEXT NOT NULL);
INSERT INTO designs VALUES(1,1,'A circle and its comb','curves',1,1798115803,'{"version":1,"view":"curves","parts":[{"kind":"nurbs","degree":["2"],"knots":["0[3], 1/4[2], 1/2[2], 3/4[2], 1[3]"],"points":[["1","0"],["1","1"],["0","1"],["-1","1"],["-1","0"],["-1","-1"],["0","-1"],["1","-1"],["1","0"]],"weights":["1","sqrt(2)/2","1","sqrt(2)/2","1","sqrt(2)/2","1","sqrt(2)/2","1"]}],"at":["1/8"],"overlay":["bspline"],"other_degrees":"1 4","show":["construction","tangent","normal","comb","hodograph"],"comb_scale":"1/2"}');
INSERT INTO designs VALUES(2,1,'Two cylinders','extrusion',1,1798115803,'{"version":1,"view":"extrusion","parts":[{"kind":"nurbs","degree":["2"],"knots":["(0[3] 1/4[2] 1/2[2] 3/4[2] 1[3])"],"points":[["1","0"],["1","1"],["0","1"],["-1","1"],["-1","0"],["-1","-1"],["0","-1"],["1","-1"],["1","0"]],"weights":["1","sqrt(2)/2","1","sqrt(2)/2","1","sqrt(2)/2","1","sqrt(2)/2","1"]}],"height":"2","overlay":["bspline"]}');
CREATE TABLE links (design INTEGER PRIMARY KEY REFERENCES designs ON DELETE CASCADE, token TEXT NOT NULL UNIQUE);
INSERT INTO links VALUES(1,'02020202020202020202020202020202');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('users',1);
INSERT INTO sqlite_sequence VALUES('designs',2);
CREATE INDEX designs_by_user ON designs (user);
CREATE TRIGGER new_password_ends_sessions AFTER UPDATE OF password_hash ON users BEGIN DELETE FROM sessions WHERE user = new.id; END;
COMMIT;
