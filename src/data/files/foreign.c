#include <strings.h>

#include "data/files/file.h"
#include "data/files/foreign.h"

/* A file is of this kind if it has `start`, and `inside` soon after. Either may be "". */
typedef struct {
    const char *kind;
    const char *extensions;
    const char *start;
    const char *inside;
    const char *remedy;
} foreign;

static const char export_it[] = "export it as STEP or IGES";
static const char save_sheet[] = "save the sheet as CSV";
static const char save_array[] = "save one array as CSV, as numpy.savetxt and writematrix do";
static const char unpack[] = "unpack it first";
static const char copy_it[] =
    "copy its degree, knots and points into a worksheet, as bspline(p, knots, points)";
static const char no_splines[] = "it holds facets and no splines; export the model as STEP or IGES";
static const char picture[] = "a drawing's curves can be read from SVG or DXF";

/* The first that fits is named, so what is packed in a container comes before the container. */
static const foreign binaries[] = {
    {"a DWG drawing", "dwg dwt", "AC10", "", "save it as DXF"},
    {"a Rhino 3DM file", "3dm", "3D Geometry File Format", "", export_it},
    {"an ACIS SAB file", "sab", "ACIS BinaryFile", "", export_it},
    {"an ACIS SAB file", "smb smbh", "ASM BinaryFile", "", export_it},
    {"a Parasolid file", "x_t x_b xmt_txt xmt_bin", "**ABCDEFGHIJKLMNOPQRSTUVWXYZ", "", export_it},
    {"a CATIA file", "catpart catproduct model", "V5_CFV2", "", export_it},
    {"a JT file", "jt", "Version ", " JT", export_it},
    {"a Blender file", "blend", "BLENDER", "", "export it as OBJ, with its curves as NURBS"},
    {"an FBX file", "fbx", "Kaydara FBX", "", export_it},
    {"a glTF mesh", "glb gltf", "glTF", "", no_splines},
    {"a MATLAB MAT file", "mat", "MATLAB ", "MAT-file", save_array},
    {"an HDF5 file", "h5 hdf5", "\x89HDF", "", save_array},
    {"a Parquet file", "parquet", "PAR1\x15", "", save_array},
    {"a NumPy .npy array", "npy", "\x93NUMPY", "", save_array},
    {"a Python pickle", "pkl pickle", "\x80\x04\x95", "", save_array},
    {"a NumPy .npz archive", "npz", "PK\x03\x04", ".npy", save_array},
    {"a FreeCAD document", "fcstd", "PK\x03\x04", "Document.xml", export_it},
    {"a 3MF mesh", "3mf", "PK\x03\x04", "3dmodel", no_splines},
    {"a zip archive or a spreadsheet", "zip", "PK\x03\x04", "",
     "unpack it, or save the sheet as CSV"},
    {"an office document or a CAD program's own file", "", "\xD0\xCF\x11\xE0", "",
     "save the sheet as CSV, or export the model as STEP or IGES"},
    {"compressed with gzip", "gz tgz stpz svgz", "\x1F\x8B", "", unpack},
    {"compressed with bzip2", "bz2", "BZh", "1AY&SY", unpack},
    {"compressed with xz", "xz", "\xFD\x37zXZ", "", unpack},
    {"compressed with zstd", "zst", "\x28\xB5\x2F\xFD", "", unpack},
    {"a 7z archive", "7z", "7z\xBC\xAF", "", unpack},
    {"a RAR archive", "rar", "Rar!\x1A", "", unpack},
    {"a PDF document", "pdf ai", "%PDF-", "", picture},
    {"a PNG picture", "png", "\x89PNG", "", picture},
    {"a JPEG picture", "jpg jpeg", "\xFF\xD8\xFF", "", picture},
    {"a Git LFS pointer", "", "version https://git-lfs", "",
     "`git lfs pull` fetches the file itself"},
};

static const foreign texts[] = {
    {"a G+Smo XML file", "", "<", "<Geometry", copy_it},
    {"an X3D scene", "x3d", "<", "<X3D", export_it},
    {"a COLLADA scene", "dae", "<", "<COLLADA", export_it},
    {"a web page", "html htm", "<", "<html", "download the file itself, and not the page about it"},
    {"an XML file, but no SVG", "xml", "<?xml", "", copy_it},
    {"an Open CASCADE BREP file", "brep rle", "", "CASCADE Topology V", export_it},
    {"an ACIS SAT file", "sat smt", "", " ACIS ", export_it},
    {"an STL mesh", "stl", "solid", "facet normal", no_splines},
    {"a PLY mesh", "ply", "ply\n", "", no_splines},
    {"an OFF mesh", "off", "OFF\n", "", no_splines},
    {"a Gmsh mesh", "msh", "$MeshFormat", "", no_splines},
    {"a VTK file", "vtk vtp vtu", "# vtk DataFile", "", "save its points as CSV"},
    {"a VRML scene", "wrl vrml", "#VRML", "", export_it},
    {"a Maya scene", "ma mb", "//Maya ASCII", "", export_it},
    {"a USD scene", "usd usda usdc usdz", "#usda", "", export_it},
    {"an MFEM mesh", "", "MFEM ", "mesh v", copy_it},
    {"a GeoPDEs geometry", "", "# nurbs mesh v", "", copy_it},
    {"an Octave data file", "", "# Created by Octave", "# type: scalar struct", save_array},
    {"a PostScript drawing", "ps eps", "%!PS", "", picture},
};

static const foreign gotools = {"a GoTools G2 file", "g2", "", "", copy_it};

static const foreign by_name_only[] = {
    {"a spreadsheet", "xlsx xlsm xls ods numbers", "", "", save_sheet},
    {"an IFC building model", "ifc ifczip", "", "", export_it},
    {"a tar archive", "tar", "", "", unpack},
    {"a MATLAB script", "m", "", "", copy_it},
    {"a SolidWorks file", "sldprt sldasm", "", "", export_it},
    {"an Inventor or Fusion file", "ipt iam f3d", "", "", export_it},
    {"an NX, Creo or Solid Edge file", "prt asm par", "", "", export_it},
    {"a SketchUp model", "skp", "", "", no_splines},
    {"a font", "ttf otf woff woff2", "", "", "export its glyphs as SVG"},
};

static pf_status refuse(const foreign *format)
{
    return format && pf_fail("this is %s, which cannot be read", format->kind) &&
           pf_hint("%s", format->remedy);
}

static bool holds(const char *bytes, slong count, const char *part)
{
    slong size = (slong)strlen(part);
    for (slong i = 0; i + size <= count; i++)
        if (memcmp(bytes + i, part, (size_t)size) == 0)
            return true;
    return false;
}

static const foreign *find_by_start(const foreign *list, slong length, const char *bytes,
                                    slong count)
{
    for (const foreign *format = list; format < list + length; format++) {
        slong size = (slong)strlen(format->start);
        if (holds(bytes, FLINT_MIN(count, size), format->start) &&
            holds(bytes, FLINT_MIN(count, size > 0 ? 4096 : 256), format->inside))
            return format;
    }
    return NULL;
}

static const foreign *find_by_name(const foreign *list, slong length, const char *extension)
{
    for (const foreign *format = list; format < list + length; format++)
        for (const char *word = format->extensions; *word; word += strspn(word, " ")) {
            size_t size = strcspn(word, " ");
            if (strlen(extension) == size && strncasecmp(word, extension, size) == 0)
                return format;
            word += size;
        }
    return NULL;
}

pf_status pf_check_foreign_name(const char *name)
{
    const char *extension = pf_path_extension(name);
    return refuse(find_by_name(binaries, COUNT_OF(binaries), extension)) ||
           refuse(find_by_name(texts, COUNT_OF(texts), extension)) ||
           refuse(find_by_name(&gotools, 1, extension)) ||
           refuse(find_by_name(by_name_only, COUNT_OF(by_name_only), extension));
}

pf_status pf_check_foreign_bytes(const pf_lines *lines)
{
    slong count = lines->end - lines->next;
    const foreign *format = find_by_start(binaries, COUNT_OF(binaries), lines->next, count);
    if (format == binaries && !memchr(lines->next, 0, (size_t)FLINT_MIN(count, 8)))
        format = NULL; /* in a DWG file, zeros follow the version */
    if (count > 262 && memcmp(lines->next + 257, "ustar", 5) == 0 && !lines->next[99])
        format = find_by_name(by_name_only, COUNT_OF(by_name_only), "tar");
    return refuse(format) && pf_fail_within("%s: ", lines->name);
}

/* It starts with a class of object, the version 1 0, and a count of colour numbers. */
static bool is_gotools(const char *text)
{
    long numbers[9];
    int count = 0;
    for (char *end = NULL; count < 9 && *text >= '0' && *text <= '9'; count++) {
        numbers[count] = strtol(text, &end, 10);
        text = end + strspn(end, " \t");
    }
    if (*text != '\n' || count < 4 || numbers[0] < 100 || numbers[0] > 799 || numbers[1] != 1 ||
        numbers[2] != 0 || numbers[3] != count - 4)
        return false;
    return strcspn(text + 1, "\n") <= 5; /* the dimension, and whether it is rational */
}

pf_status pf_check_foreign_text(const char *text)
{
    text += strspn(text, " \t\n");
    const foreign *format = find_by_start(texts, COUNT_OF(texts), text, (slong)strnlen(text, 4096));
    /* A comment or a title may mention ACIS, but only its own files start with whole numbers. */
    if (format && *format->inside == ' ' && strspn(text, "0123456789 ") < strcspn(text, "\n"))
        format = NULL;
    return refuse(is_gotools(text) ? &gotools : format);
}
