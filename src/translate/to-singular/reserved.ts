// The names that Singular and the libraries that a translation may load have taken.
import { PROVISIONS } from "./helpers.js";

const TAKEN = `
  ASCII ASSUME Absfact Algebra AltVarEnd AltVarStart Ann Current CurveInv Deform ERROR Elim Ext Exterior Float GCD
  General Gweights Hnoether Hom HomJJ Homolog IN Inout IsSCA KoszulHomology KoszulMap LIB Linalg Locnormal Matrix
  Modstd Modular Monomialideal NF Nctools Normal Parallel Polylib Presolve Primdec Primitiv QQ RETURN Random
  ReesAlgebra Reesclos Resources Ring Sing Standard SuperCommutative TRACE Tasks Tjurina Top Tor Triang UpOneMatrix
  Weyl ZZ absFactorize absFactorizeBCG absPrimdecGTZ absPrimdecGTZE absValue addNvarsTo addcol addcores addrow
  addvarsTo adjoint algDependent algeDeco algeDecoE alias align allprint allsquarefree and apply areEqual attrib
  bareiss basering betti bigint bigintmat binomial blowup0 bracket branchTo break breakpoint busadj canonMap category
  changeDenominator changechar changeord changeordTo changevar char charPoly charpoly charstr chinrem cleardenom
  close closureFrac closureGenerators codim coef coeffs colred compareTasks compress concat content continue contract
  convhull copyTask createTask cring crossprod cup cupproduct curveColengthDerivations curveConductorMult
  curveDeligneNumber curveDeltaInv cyclic datetime dbprint def defined deform defring defringp defrings deg degBound
  degree degreepart delete deleteSublist deleteUnluckyPrimes delta deltaLoc denominator depth det develop diag diff
  dim dimMon displayHNE displayInvariants displayMultsequence div division dsum dump echo eigenvals elemSymmId
  elemSymmPoly elim elim1 elim2 elimRing eliminate elimlinearpart elimpart elimpartanyr else embedMat envelope
  equiRadical equidim equidimMax equidimMaxEHV essdevelop eval example execute exit export exportto extF extdevelop
  extendring exteriorBasis exteriorPower extgcd facstd factmodd factorH factorfirst factorial factorize factorlist
  farey fastelim faststd fetch fetchall fglm fglmquot fibonacci find findimAlgebra finduni findvars finitenessTest
  fitting flatLocus flatten flatteningStrat for forif fprintf freemodule freerank fres frwalk gaussred gcd gcdMon
  gcdTest gen genericid genericmat genus getArguments getCommand getOneVar getResult getSmallest getState getcores
  getdump getnm groebner hasAlgExtensionCoefficient hasCommutativeVars hasFieldCoefficient hasGFCoefficient
  hasGlobalOrdering hasMixedOrdering hasNumericCoeffs hasQQCoefficient hasTransExtensionCoefficient hasZpCoefficient
  headStand help hessenberg highcorner hilb hilbPoly hilbRing hilbvec hnexpansion homog homology hres iMult id2mod
  ideal idealPrimeTest idealSimplify idealSplit idealsEqual if imap imapall impart importfrom inSubring indepSet info
  insert int interact1 interact2 interpolation interred intersect intersectMon intersection intmat intvec invariants
  inverse irreddecMon isCM isCentral isCommutative isFlat isIncluded isLieType isLocallyFree isMonomial isNC isNormal
  isQuotientRing isReg isSubModule isWeyl isartinianMon isgenericMon isirreducibleMon isprimaryMon isprimeMon jacob
  janet jet jordan jordanbasis jordanmatrix jordannf katsura kbase keepring kernel kill killTask killall killattrib
  kmemory koeff kohom kontrahom koszul kres laguerre lcm lcmMon lead leadcoef leadexp leadmonom leit lift liftstd
  linearpart link linsolve list listvar load locAtZero locNormal locstd lprint lres ludecomp luinverse lusolve
  makeHeisenberg makeModElimRing makeWeyl map mapIsFinite mapall matrix max maxcoef maxdeg maxdeg1 maxideal
  membershipMon memory milnor min minAss minAssChar minAssCharE minAssE minAssGTZ minAssGTZE minAssPrimesold
  minAssPrimesoldE minSat minbase minbaseMon mindeg mindeg1 minipoly minor minpoly minres mod mod2id modGB
  modIntersect modStd modStdL modSyz modular module modulo moduloSlim monitor monomial mpresmat mres mstd mult
  multBound multcol multiplicities multiplicity multrow multsequence nameof names ncRelations ncalgebra ncols ndcond
  newMaxIndependSetDp newMaxIndependSetLp newline newstruct newtonDiag newtonpoly noether noetherNormal nonZeroEntry
  norTest norid normal normalC normalConductor normalI normalP normalize normap not npars nres nrows nselect number
  numerator nvars open oppose opposite option optionIsSet or ord ordstr orthogonalize outer package pagewidth par
  par2varRing parallelTestAND parallelTestOR parallelWaitAll parallelWaitFirst parallelWaitN param parameter pardeg
  parstr pause permcol permrow pmat pollTask poly polyBucket power preimage preimageLoc prepareAss primaryTest
  primdecGTZ primdecGTZE primdecMon primdecSY primdecSYE prime primeClosure primeList primeTest primecoeffs
  primefactors primes primitive print printTask printf printlevel proc product prune puiseux2generators pyobject
  qhspectrum qhweight qrds qring qslimgb quit quot quote quotient quotient1 quotient2 quotient3 quotient4 quotient5
  quotientList quotientMon rMacaulay radical radicalEHV radicalMon random randomBinomial randomLast randomid
  randommat rank read redleit reduce reesRelations fibreRelations referencepoly regularity repart res reservedName reservedNameList
  resolution restart resultant return rightModulo rightNF rightStd rightSyz rightstd ring ringlist ringtensor
  ringweights rootofUnity rowred rtimer rvar sat sba select select1 semaphore sep separateHNE setcores setring short
  shortid show showrecursive simplex simplify size skewmat slimgb slocus smatrix solvelinearpart sort sortandmap
  sortvars sortvec sparseHomogIdeal sparseid sparsemat sparsematrix sparsepoly sparsetriag split splitring spnf
  spprint sprintf sqrfree squarefree sres startTasks static status std stdfglm stdhilb stopTask string stripHNE
  submat subrInterred subst substitute sum superCommutative symmat symmetricBasis symmetricPower system syz tab
  tangentcone task tensor tensorMod test testPrimary testPrimaryE testreducible timeFactorize timeNormal timeStd
  timer tjurina tolessvars trace transpose triagmatrix triangL triangLfak triangM triangMH twostd type typeof unitmat
  univariate uressolve valvars vandermonde var variables varstr vdim vector verbose versal version voice waitAllTasks
  waitTasks waitall waitfirst watchdog wedge weight weightKB weightedRing while whileif write zeroRad zeroSepClos
  zeroSp zerodec`;

export const RESERVED: ReadonlySet<string> = new Set([...TAKEN.trim().split(/\s+/), ...Object.keys(PROVISIONS)]);
