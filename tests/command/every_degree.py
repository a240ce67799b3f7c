"""Theorems that hold for every degree, as textbooks state them.

Most are in Farouki, "The Bernstein polynomial basis: a centennial retrospective", in Farin, "Curves and Surfaces for CAGD",
or in Graham, Knuth and Patashnik, "Concrete Mathematics".
"""
PRELUDE = """integers n, m, k, i, j, r
symbols t, s, c, u, v, w, a, b, P[], Q[], W[], S[][]
B(n, k) = bernstein(n, k, t)
C(n, k) = binomial(n, k)
"""

IDENTITIES = {
    "definition": "B(n, k) == C(n, k)*t^k*(1 - t)^(n - k) where 0 <= k <= n",
    "unity": "sum(B(n, k) for k in 0..n) == 1 where n >= 0",
    "recurrence": "B(n, k) == (1 - t)*B(n - 1, k) + t*B(n - 1, k - 1) where n >= 1",
    "symmetry": "B(n, k) == bernstein(n, n - k, 1 - t) where 0 <= k <= n",
    "at 0": "bernstein(n, k, 0) == (1 if k == 0 else 0) where 0 <= k <= n",
    "at 1": "subs(B(n, k), t = 1) == (1 if k == n else 0) where 0 <= k <= n",
    "derivative": "diff(C(n, k)*t^k*(1 - t)^(n - k), t) == n*(B(n - 1, k - 1) - B(n - 1, k)) where 0 <= k <= n",
    "logarithmic derivative": "t*(1 - t)*diff(B(n, k), t) == (k - n*t)*B(n, k) where n >= 0",
    "second derivative":
        "diff(B(n, k), t, 2) == n*(n - 1)*(B(n - 2, k - 2) - 2*B(n - 2, k - 1) + B(n - 2, k)) where n >= 2",
    "integral": "integrate(B(n, k), t, 0, 1) == 1/(n + 1) where 0 <= k <= n",
    "antiderivative": "diff(sum(B(n + 1, j) for j in k + 1..n + 1), t) == (n + 1)*B(n, k) where 0 <= k <= n",
    "indefinite integral":
        "integrate(bernstein(n, k, s), s, 0, t) == sum(B(n + 1, j) for j in k + 1..n + 1)/(n + 1) where 0 <= k <= n",
    "Gram matrix": "integrate(B(n, i)*B(m, j), t, 0, 1) == C(n, i)*C(m, j)/((n + m + 1)*C(n + m, i + j))"
                   " where 0 <= i <= n, 0 <= j <= m",
    "mean of t": "integrate(t*B(n, k), t, 0, 1) == (k + 1)/((n + 1)*(n + 2)) where 0 <= k <= n",
    "Beta function":
        "integrate(t^m*(1 - t)^n, t, 0, 1) == factorial(m)*factorial(n)/factorial(m + n + 1) where m >= 0, n >= 0",
    "on an interval": "integrate(bernstein(n, k, (t - a)/(b - a)), t, a, b) == (b - a)/(n + 1) where 0 <= k <= n",
    "linear precision": "sum(k/n*B(n, k) for k in 0..n) == t where n >= 1",
    "second moment": "sum(k^2*B(n, k) for k in 0..n) == n*t*(1 - t + n*t) where n >= 0",
    "variance": "sum((k/n - t)^2*B(n, k) for k in 0..n) == t*(1 - t)/n where n >= 1",
    "fourth moment":
        "sum((k - n*t)^4*B(n, k) for k in 0..n) == n*t*(1 - t)*(1 + 3*(n - 2)*t*(1 - t)) where n >= 0",
    "factorial moments": "sum(C(k, r)*B(n, k) for k in 0..n) == C(n, r)*t^r where n >= 0, r >= 0",
    "reciprocal moment": "(n + 1)*t*sum(B(n, k)/(k + 1) for k in 0..n) == 1 - (1 - t)^(n + 1) where n >= 0",
    "generating function": "sum(s^k*B(n, k) for k in 0..n) == (1 - t + s*t)^n where n >= 0",
    "alternating sum": "sum((-1)^k*B(n, k) for k in 0..n) == (1 - 2*t)^n where n >= 0",
    "times t": "t*B(n, k) == (k + 1)/(n + 1)*B(n + 1, k + 1) where 0 <= k <= n",
    "elevation": "B(n, k) == (n + 1 - k)/(n + 1)*B(n + 1, k) + (k + 1)/(n + 1)*B(n + 1, k + 1) where 0 <= k <= n",
    "elevation by r":
        "B(n, k) == sum(C(n, k)*C(r, j - k)/C(n + r, j)*B(n + r, j) for j in k..k + r) where 0 <= k <= n, r >= 0",
    "product": "B(n, k)*B(m, j) == C(n, k)*C(m, j)/C(n + m, k + j)*B(n + m, k + j) where 0 <= k <= n, 0 <= j <= m",
    "convolution": "sum(B(n, k)*B(m, j - k) for k in 0..j) == B(n + m, j) where n >= 0, m >= 0, j >= 0",
    "left subdivision": "bernstein(n, i, c*t) == sum(bernstein(j, i, c)*B(n, j) for j in 0..n) where 0 <= i <= n",
    "right subdivision":
        "bernstein(n, i, c + (1 - c)*t) == sum(bernstein(n - j, i - j, c)*B(n, j) for j in 0..i) where 0 <= i <= n",
    "to monomials": "B(n, k) == sum((-1)^(i - k)*C(n, i)*C(i, k)*t^i for i in k..n) where 0 <= k <= n",
    "from monomials": "t^j == sum(C(k, j)/C(n, j)*B(n, k) for k in j..n) where 0 <= j <= n",
    "inverse matrices":
        "sum((-1)^(k - j)*C(i, k)*C(k, j) for k in 0..n) == (1 if i == j else 0) where 0 <= i <= n, 0 <= j <= n",
    "Marsden": "(s - t)^n == sum(s^(n - k)*(s - 1)^k*B(n, k) for k in 0..n) where n >= 0",
    "binomial theorem": "(a + b)^n == sum(C(n, k)*a^k*b^(n - k) for k in 0..n) where n >= 0",
    "Vandermonde": "sum(C(n, k)*C(m, j - k) for k in 0..j) == C(n + m, j) where n >= 0, m >= 0, j >= 0",
    "Vandermonde, tight":
        "sum(C(n, k)*C(m, j - k) for k in max(0, j - m)..min(n, j)) == C(n + m, j) where n >= 0, m >= 0, 0 <= j <= n + m",
    "hypergeometric mean":
        "sum(k*C(n, k)*C(m, j - k) for k in 0..n) == n*C(n + m - 1, j - 1) where n >= 1, m >= 0, j >= 0",
    "upper Vandermonde": "sum(C(k, i)*C(n - k, j) for k in 0..n) == C(n + 1, i + j + 1) where n >= 0, i >= 0, j >= 0",
    "Pascal": "C(n, k) == C(n - 1, k) + C(n - 1, k - 1) where n >= 1",
    "hockey stick": "sum(C(j, k) for j in 0..n) == C(n + 1, k + 1) where n >= 0, k >= 0",
    "squares": "sum(C(n, k)^2 for k in 0..n) == C(2*n, n) where n >= 0",
    "partial alternating sum": "sum((-1)^k*C(n, k) for k in 0..m) == (-1)^m*C(n - 1, m) where n >= 1, m >= 0",
    "even mask": "sum(C(n + 1, 2*k) for k in 0..n + 1) == 2^n where n >= 0",
    "cubes": "sum(k^3 for k in 1..n) == sum(k for k in 1..n)^2 where n >= 0",
    "geometric": "(1 - t)*sum(t^k for k in 0..n) == 1 - t^(n + 1) where n >= 0",
    "Dixon": "sum((-1)^k*C(2*n, k)^3 for k in 0..2*n) == (-1)^n*factorial(3*n)/factorial(n)^3 where n >= 0",
    "Strehl": "sum(C(n, k)^3 for k in 0..n) == sum(C(n, k)^2*C(2*k, n) for k in 0..n) where n >= 0",
    "Legendre": "sum((-1)^(n + k)*C(n, k)*B(n, k) for k in 0..n)"
                " == sum((-1)^(n + k)*C(n, k)*C(n + k, k)*t^k for k in 0..n) where n >= 0",
    "Legendre, orthogonal":
        "integrate(t^m*sum((-1)^k*C(n, k)*B(n, k) for k in 0..n), t, 0, 1) == 0 where 0 <= m <= n - 1",
    "Hermite blend": "(1 - t)^(n + 1)*sum(C(n + k, k)*t^k for k in 0..n) == sum(B(2*n + 1, k) for k in 0..n) where n >= 0",
    "end points": "subs(sum(P[k]*B(n, k) for k in 0..n), t = 1) == P[n] where n >= 0",
    "end tangent": "subs(diff(sum(P[k]*B(n, k) for k in 0..n), t), t = 0) == n*(P[1] - P[0]) where n >= 1",
    "end curvature":
        "subs(diff(sum(P[k]*B(n, k) for k in 0..n), t, 2), t = 1) == n*(n - 1)*(P[n] - 2*P[n - 1] + P[n - 2]) where n >= 2",
    "power form at 0": "subs(diff(sum(P[k]*t^k for k in 0..n), t, 2), t = 0) == 2*P[2] where n >= 2",
    "hodograph":
        "diff(sum(P[k]*B(n, k) for k in 0..n), t) == n*sum((P[k + 1] - P[k])*B(n - 1, k) for k in 0..n - 1) where n >= 1",
    "higher derivatives": "diff(sum(P[k]*B(n, k) for k in 0..n), t, r) == factorial(n)/factorial(n - r)*"
                          "sum((-1)^(r - j)*C(r, j)*P[k + j]*B(n - r, k) for k in 0..n - r for j in 0..r) where 0 <= r <= n",
    "reversal": "sum(P[k]*B(n, k) for k in 0..n) == sum(P[n - k]*bernstein(n, k, 1 - t) for k in 0..n) where n >= 0",
    "affine invariance": "sum((a*P[k] + b)*B(n, k) for k in 0..n) == a*sum(P[k]*B(n, k) for k in 0..n) + b where n >= 0",
    "mean value": "integrate(sum(P[k]*B(n, k) for k in 0..n), t, 0, 1) == sum(P[k] for k in 0..n)/(n + 1) where n >= 0",
    "integral of a curve": "diff(sum(sum(P[j] for j in 0..k - 1)*B(n + 1, k) for k in 0..n + 1), t)"
                           " == (n + 1)*sum(P[k]*B(n, k) for k in 0..n) where n >= 0",
    "de Casteljau step":
        "sum(P[k]*B(n, k) for k in 0..n) == sum(((1 - t)*P[k] + t*P[k + 1])*B(n - 1, k) for k in 0..n - 1) where n >= 1",
    "de Casteljau": "sum(P[k]*B(n, k) for k in 0..n)"
                    " == sum(sum(P[i + j]*B(r, j) for j in 0..r)*B(n - r, i) for i in 0..n - r) where 0 <= r <= n",
    "curve elevation": "sum(P[k]*B(n, k) for k in 0..n)"
                       " == sum((k*P[k - 1] + (n + 1 - k)*P[k])/(n + 1)*B(n + 1, k) for k in 0..n + 1) where n >= 0",
    "curve elevation by r": "sum(P[k]*B(n, k) for k in 0..n) == sum(P[j]*C(n, j)*C(r, k - j)/C(n + r, k)*B(n + r, k)"
                            " for k in 0..n + r for j in max(0, k - r)..min(n, k)) where n >= 0, r >= 0",
    "curve subdivision": "sum(P[k]*bernstein(n, k, c*t) for k in 0..n)"
                         " == sum(sum(P[j]*bernstein(k, j, c) for j in 0..k)*B(n, k) for k in 0..n) where n >= 0",
    "differences": "sum(P[k]*B(n, k) for k in 0..n)"
                   " == sum(C(n, j)*t^j*sum((-1)^(j - i)*C(j, i)*P[i] for i in 0..j) for j in 0..n) where n >= 0",
    "power form to Bezier": "sum(P[j]*t^j for j in 0..n)"
                            " == sum(sum(C(k, j)/C(n, j)*P[j] for j in 0..k)*B(n, k) for k in 0..n) where n >= 0",
    "product of curves": "sum(P[i]*B(m, i) for i in 0..m)*sum(Q[j]*B(n, j) for j in 0..n) == sum(sum(C(m, i)*C(n, k - i)"
                         "/C(m + n, k)*P[i]*Q[k - i] for i in max(0, k - n)..min(m, k))*B(m + n, k) for k in 0..m + n)"
                         " where m >= 0, n >= 0",
    "square of a curve": "sum(P[i]*B(n, i) for i in 0..n)^2"
                         " == sum(P[i]*P[j]*C(n, i)*C(n, j)/C(2*n, i + j)*B(2*n, i + j) for i in 0..n for j in 0..n) where n >= 0",
    "plane curve": "sum([k/n, 1]*B(n, k) for k in 0..n) == [t, 1] where n >= 1",
    "rational tangent": "subs(diff(sum(W[k]*P[k]*B(n, k) for k in 0..n)/sum(W[k]*B(n, k) for k in 0..n), t), t = 0)"
                        " == n*W[1]/W[0]*(P[1] - P[0]) where n >= 1",
    "tensor unity": "sum(bernstein(m, i, u)*bernstein(n, j, v) for i in 0..m for j in 0..n) == 1 where m >= 0, n >= 0",
    "twist": "subs(diff(diff(sum(S[i][j]*bernstein(m, i, u)*bernstein(n, j, v) for i in 0..m for j in 0..n), u), v), u = 0, v = 0)"
             " == m*n*(S[1][1] - S[1][0] - S[0][1] + S[0][0]) where m >= 1, n >= 1",
    "triangle unity":
        "sum(bernstein([i, j, n - i - j], [u, v, w]) for i in 0..n for j in 0..n - i) == 1 where n >= 0, u + v + w == 1",
    "triangle precision":
        "sum(j*bernstein([i, j, n - i - j], [u, v, 1 - u - v]) for i in 0..n for j in 0..n - i) == n*v where n >= 0",
    "triangle recurrence": "bernstein([i, j, k], [u, v, w]) == u*bernstein([i - 1, j, k], [u, v, w]) + v*bernstein([i, j - 1, k],"
                           " [u, v, w]) + w*bernstein([i, j, k - 1], [u, v, w]) where i + j + k >= 1",
    "triangle integral": "integrate(integrate(bernstein([i, j, k], [u, v, 1 - u - v]), v, 0, 1 - u), u, 0, 1)"
                         " == 1/((i + j + k + 1)*(i + j + k + 2)) where i >= 0, j >= 0, k >= 0",
    "for each k": "B(n, k) == bernstein(n, n - k, 1 - t) for k in 0..n where n >= 0",
    "shifted degree": "subs(B(n, k), n = n + 1) == (1 - t)*B(n, k) + t*B(n, k - 1) where n >= 0",
}

INEQUALITIES = {
    "not negative": "B(n, k) >= 0 where 0 <= k <= n, 0 <= t <= 1",
    "positive": "B(n, k) > 0 where 0 <= k <= n, 0 < t < 1",
    "at most 1": "0 <= B(n, k) <= 1 where n >= 0, 0 <= t <= 1",
    "written out": "C(n, k)*t^k*(1 - t)^(n - k) >= 0 where 0 <= k <= n, 0 <= t <= 1",
    "all of them": "all(B(n, k) >= 0 for k in 0..n) where n >= 0, 0 <= t <= 1",
    "rises to its peak": "diff(B(n, k), t) >= 0 where 1 <= k <= n, 0 <= t, n*t <= k",
    "unimodal in k": "B(n, k + 1) >= B(n, k) where 0 <= k < n, k + 1 <= (n + 1)*t, t <= 1",
    "variance bound": "sum((k/n - t)^2*B(n, k) for k in 0..n) <= 1/(4*n) where n >= 1",
    "above a parabola": "sum((k/n)^2*B(n, k) for k in 0..n) >= t^2 where n >= 1, 0 <= t <= 1",
    "convex hull": "a <= sum(P[k]*B(n, k) for k in 0..n) <= b where n >= 0, 0 <= t <= 1, all(a <= P[k] <= b for k in 0..n)",
    "positive curve": "sum(P[k]*B(n, k) for k in 0..n) > 0 where n >= 0, 0 <= t <= 1, all(P[k] >= 1 for k in 0..n)",
    "rational hull": "sum(W[k]*P[k]*B(n, k) for k in 0..n)/sum(W[k]*B(n, k) for k in 0..n) >= a"
                     " where n >= 0, 0 < t < 1, all(P[k] >= a for k in 0..n), all(W[k] > 0 for k in 0..n)",
    "monotone": "diff(sum(P[k]*B(n, k) for k in 0..n), t) >= 0"
                " where n >= 1, 0 <= t <= 1, all(P[k + 1] >= P[k] for k in 0..n - 1)",
    "convex": "diff(sum(P[k]*B(n, k) for k in 0..n), t, 2) >= 0"
              " where n >= 2, 0 <= t <= 1, all(P[k + 2] - 2*P[k + 1] + P[k] >= 0 for k in 0..n - 2)",
    "partial sums": "sum(B(n, k) for k in 0..m) <= 1 where 0 <= m <= n, 0 <= t <= 1",
    "log-concave": "C(n, k)^2 >= C(n, k - 1)*C(n, k + 1) where 0 <= k <= n",
    "squares of integers": "n^2 >= n where true",
    "Bernoulli": "(1 + t)^n >= 1 + n*t where n >= 0, t >= -1",
    "powers of 2": "2^n > n where n >= 0",
}
