/* polarform: exact and symbolic spline mathematics. */
#ifndef POLARFORM_H
#define POLARFORM_H

#include <polarform/algebra.h>
#include <polarform/basis.h>
#include <polarform/bulk.h>
#include <polarform/calculus.h>
#include <polarform/construct.h>
#include <polarform/error.h>
#include <polarform/file.h>
#include <polarform/geometry.h>
#include <polarform/grade.h>
#include <polarform/interpolate.h>
#include <polarform/matrix.h>
#include <polarform/number.h>
#include <polarform/prove.h>
#include <polarform/session.h>
#include <polarform/settings.h>
#include <polarform/shape.h>
#include <polarform/simplex.h>
#include <polarform/spline.h>

#endif
