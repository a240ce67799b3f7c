-- The studio's database at version 1, with a design of each view and a part of each kind.
-- Ada's password is "correct horse", and her session's token is 01 written 32 times.
PRAGMA application_id = 0x706F6C66;
PRAGMA user_version = 1;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE users (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE COLLATE NOCASE, password_hash TEXT NOT NULL);
INSERT INTO users VALUES(1,'ada','$argon2id$v=19$m=65536,t=2,p=1$YsaG6YWiQIbL71PIHqAOIQ$sV7RKDq19IN6x7LXrgR6xLBpYpANoZ8MzZDoNyuAOpY');
CREATE TABLE sessions (token_hash TEXT PRIMARY KEY, user INTEGER NOT NULL REFERENCES users ON DELETE CASCADE, expires INTEGER NOT NULL);
INSERT INTO sessions VALUES('7126854aaf35b3e77587a09715fd4ba7566cb880e00fac56965b397f07c96212',1,99999999999);
CREATE TABLE designs (id INTEGER PRIMARY KEY AUTOINCREMENT, user INTEGER NOT NULL REFERENCES users ON DELETE CASCADE, name TEXT NOT NULL, view TEXT NOT NULL, revision INTEGER NOT NULL, modified INTEGER NOT NULL, design TEXT NOT NULL);
INSERT INTO designs VALUES(1,1,'A quadratic','curves',1,1797758243,'{"version":1,"view":"curves","parts":[{"kind":"bspline","degree":["2"],"knots":["{0[3], 1/4, 1/2, 3/4, 1[3]}"],"points":[["-4","-4"],["-4","0"],["0","4"],["0","0"],["4","0"],["4","-4"]]}],"at":["0.6"],"current":0,"overlay":["bezier"]}');
INSERT INTO designs VALUES(2,1,'A saddle','surfaces',1,1797758243,'{"version":1,"view":"surfaces","parts":[{"kind":"bspline","degree":["2","1"],"knots":["0 0 0 2 2 2","0 0 3 3"],"columns":2,"points":[["0","0","0*0"],["0","3","0*3"],["1","0","1*0"],["1","3","1*3"],["2","0","2*0"],["2","3","2*3"]]}]}');
INSERT INTO designs VALUES(3,1,'A cylinder','extrusion',1,1797758243,'{"version":1,"view":"extrusion","parts":[{"kind":"nurbs","degree":["2"],"knots":["0[3], 1/4[2], 1/2[2], 3/4[2], 1[3]"],"points":[["1","0"],["1","1"],["0","1"],["-1","1"],["-1","0"],["-1","-1"],["0","-1"],["1","-1"],["1","0"]],"weights":["1","sqrt(2)/2","1","sqrt(2)/2","1","sqrt(2)/2","1","sqrt(2)/2","1"]}],"height":"2"}');
INSERT INTO designs VALUES(4,1,'On the paraboloid','composition',1,1797758243,'{"version":1,"view":"composition","parts":[{"kind":"bezier","degree":["2"],"knots":[""],"points":[["0","0"],["0.4","0.5"],["0.5","0.9"],["0","0.7"]]}],"triangle":{"degree":"2","vertices":[["0","0"],["0","1"],["1","1"]],"points":[["1","1","2"],["1/2","1","1"],["0","1","1"],["1/2","1/2","0"],["0","1/2","0"],["0","0","0"]]}}');
INSERT INTO designs VALUES(5,1,'Halving','beta',1,1797758243,'{"version":1,"view":"beta","parts":[{"kind":"bspline","degree":["2"],"knots":[""],"points":[["0","0"],["2","5"],["7","5"],["9","0"],["12","3"]]}],"beta1":"1","beta2":"0","c":"1/2","steps":"1"}');
INSERT INTO designs VALUES(6,1,'Two curves','curves',1,1797758243,'{"version":1,"view":"curves","parts":[{"kind":"bspline","degree":["1"],"points":[["0","0"],["1","0"],["1","1"]]},{"kind":"bezier","degree":["1"],"knots":["{0[2], 1, 5[2]}"],"points":[["0","0","0"],["1","2","3"],["2","0","2"]],"weights":["1","7","1"]}],"current":1,"at":[""],"overlay":[]}');
INSERT INTO designs VALUES(7,1,'A weighted net','surfaces',1,1797758243,'{"version":1,"view":"surfaces","parts":[{"kind":"nurbs","degree":["1","1"],"knots":["",""],"columns":2,"points":[["0","0","0"],["0","1","0"],["1","0","0"],["1","1","1"]],"weights":["1","2","3","4"]}],"at":["1/2","1/2"]}');
INSERT INTO designs VALUES(8,1,'A weighted triangle','composition',1,1797758243,'{"version":1,"view":"composition","parts":[{"kind":"bezier","points":[["0","0"],["2/3","2/3"]]}],"triangle":{"degree":"1","vertices":[["0","0"],["1","0"],["0","1"]],"points":[["0","0","1"],["1","0","0"],["0","1","0"]],"weights":["1","2","3"]}}');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('users',1);
INSERT INTO sqlite_sequence VALUES('designs',8);
CREATE INDEX designs_by_user ON designs (user);
CREATE TRIGGER new_password_ends_sessions AFTER UPDATE OF password_hash ON users BEGIN DELETE FROM sessions WHERE user = new.id; END;
COMMIT;
