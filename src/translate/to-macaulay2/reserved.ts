// The names that Macaulay2 protects in a new session.
import { PROVISIONS } from "./helpers.js";

const TAKEN = `
  Acknowledgement AdditionalPaths Adjacent AffineVariety AfterEval AfterNoPrint AfterPrint Algorithm Alignment
  AllCodimensions AngleBarList Array Ascending AssociativeExpression Authors AuxiliaryFiles BKZ Bag Bareiss
  BaseFunction BaseRow BasicList BasisElementLimit Bayer BeforePrint BesselJ BesselY Beta BettiTally Binary
  BinaryOperation Binomial Body Boolean Boxes CC CacheExampleOutput CacheFunction CacheTable CallLimit
  CatalanConstant Caveat Center Certification ChainComplex ChainComplexMap ChangeMatrix CheckDocumentation ClosestFit
  CodimensionLimit CoefficientRing Cofactor CohenEngine CohenTopLevel CoherentSheaf Command CompiledFunction
  CompiledFunctionBody CompiledFunctionClosure Complement CompleteIntersection ComplexField ConductorElement
  Configuration Consequences Constant Constants Contributors Database Date DebuggingMode Decompose Default Degree
  DegreeGroup DegreeLift DegreeLimit DegreeMap DegreeOrder DegreeRank Degrees Dense Density Descending Descent
  Describe Description Dictionary Digamma Dispatch Divide DivideConquer DividedPowers DocumentTag Down Dynamic
  EXAMPLE EisenbudHunekeVasconcelos Eliminate Email End Engine EngineRing Equation EulerConstant ExampleFiles Exclude
  Expression Ext Fano FastNonminimal File FileName FilePosition FindOne First FlatMonoid Flexible FollowLinks Format
  FractionField Function FunctionApplication FunctionBody FunctionClosure GBDegrees GCstats GF GLex GRevLex GTZ
  GaloisField Gamma GeneralOrderedMonoid GenerateAssertions Generic Givens Global GlobalAssignHook GlobalDictionary
  GlobalHookStore GlobalReleaseHook Gorenstein GradedModule GradedModuleMap Grassmannian GroebnerBasis
  GroebnerBasisOptions GroupLex GroupRevLex HH HardDegreeLimit HashTable HeaderType Heading Headline Heft Height
  Hermite Hermitian Hilbert Holder Hom HomePage Homogeneous Homogeneous2 HorizontalSpace Hybrid Ideal
  IgnoreExampleErrors ImmutableType Increment IndeterminateNumber Index IndexedVariable IndexedVariableTable
  InexactField InexactFieldFamily InexactNumber InfiniteNumber InfoDirSection Inhomogeneous Inputs InstallPrefix
  Intersection InverseMethod Inverses Invertible Iterate Iterator Jacobian Join Jupyter Keep KeepFiles KeepZeroes Key
  Keyword Keywords LLL LUdecomposition Layout Left LengthLimit Lex Limit Linear LinearAlgebra List LoadDocumentation
  Local LocalDictionary LongPolynomial LowerBound MakeDocumentation MakeHTML MakeInfo MakeLinks MakePDF Manipulator
  MapExpression Matrix MatrixExpression MaxReductionCount MaximalRank MethodFunction MethodFunctionBinary
  MethodFunctionSingle MethodFunctionWithOptions MinimalGenerators MinimalMatrix Minimize MinimumVersion Minus Module
  Monoid MonoidElement Monomial MonomialIdeal MonomialOrder MonomialSize Monomials MultigradedBettiTally
  MutableHashTable MutableList MutableMatrix NCLex NTL Name Net NetFile NewFromMethod NewMethod NewOfFromMethod
  NewOfMethod NoPrint NonAssociativeProduct Nothing Number NumberedVerticalList OO OneExpression Option OptionTable
  OptionalComponentsPresent Options Order OrderedMonoid Outputs POSIX Package PackageDictionary PackageExports
  PackageImports PairLimit PairsRemaining Parenthesize Partition PlaneCurveSingularities PolynomialRing Position
  Postfix Power Precision Prefix PrimaryTag PrimitiveElement Print Product ProductOrder Program ProgramRun Proj
  Projective ProjectiveHilbertPolynomial ProjectiveVariety Prune Pseudocode QQ QRDecomposition Quotient QuotientRing
  RR RRi Radical RadicalCodim1 RaiseError Range RealFP RealField RealQP RealQP1 RealRR RealXD Reduce References
  Reload RemakeAllDocumentation RerunExamples Resolution Result RevLex Reverse Right Ring RingElement RingFamily
  RingMap RowExpression RunDirectory RunExamples SPACE SVD SYNOPSIS Schubert ScriptedFunctor SeeAlso
  SelfInitializingType SeparateExec Sequence Set SheafExpression SheafOfRings ShimoyamaYokoyama SimplifyFractions
  SizeLimit SkewCommutative Sort SortStrategy SourceCode SourceRing SparseMonomialVectorExpression
  SparseVectorExpression Spec Standard StartWithOneMinor StopBeforeComputation StopIteration
  StopWithMinimalGenerators Strategy Strict String Subnodes SubringLimit Subscript Sugarless Sum SumOfTwists
  Superscript Symbol SymbolBody Syzygies SyzygyLimit SyzygyMatrix SyzygyRows TEST Table Tally Task TeXmacs Test
  TestInput Thing Threshold Time Tor Toric Torsion TotalPairs Tries Trim Truncate Type TypicalValue URL Undo Unique
  Unmixed Up UpdateOnly UpperTriangular Usage UseCachedExampleOutput UseHilbertFunction UseSyzygies UserMode Variable
  VariableBaseName Variables Variety Vasconcelos Vector VectorExpression Verbose Verbosity Verify Version
  VerticalList VerticalSpace VirtualTally VisibleList WebApp Weights WeylAlgebra Wrap WrapperType ZZ ZeroExpression
  about abs accumulate acos acosh acot acoth addCancelTask addDependencyTask addEndFunction addHook addStartFunction
  addStartTask adjoint agm alarm all ambient analyticSpread ancestor ancestors and ann annihilator antipode any
  append applicationDirectory apply applyKeys applyPairs applyTable applyValues apropos arXiv argument ascii asin
  asinh ass assert associatedGradedRing associatedPrimes atEndOfFile atan atan2 atanh autoload baseFilename baseName
  baseRing baseRings basis beginDocumentation benchmark betti between binomial borel break cache cacheValue
  cancelTask capture catch ceiling centerString chainComplex changeBase char characters check checkDegrees chi class
  clean clearAll clearEcho clearOutput close closeIn closeOut code codim coefficient coefficientRing coefficients
  cohomology coimage coker cokernel collectGarbage columnAdd columnMult columnPermute columnRankProfile columnSwap
  columnate combine commandInterpreter commandLine commonRing commonest comodule complement complete components
  compose compositions compress concatenate conductor cone conjugate connectionCount content continue contract
  conwayPolynomial copy copyDirectory copyFile copyright cos cosh cot cotangentSheaf coth cover coverMap cpuTime
  createTask csc csch currentColumnNumber currentDirectory currentFileDirectory currentFileName currentPosition
  currentRowNumber currentString currentTime dd debug debugLevel decompose deepSplice default degree degreeGroup
  degreeLength degrees degreesMonoid degreesRing delete demark denominator depth describe det determinant
  diagonalMatrix diameter dictionary diff difference dim directSum disassemble discriminant dismiss distinguished
  divideByVariable do doc docExample docTemplate document drop dual eagonNorthcott echoOff echoOn edit eigenvalues
  eigenvectors eint elapsedTime elapsedTiming elements eliminate else end endPackage endl entries environment erase
  erf erfc error euler eulers even examples exec exit exp expectedReesIdeal expm1 exponents export exportFrom
  exportMutable expression extend exteriorPower factor false fileDictionaries fileExecutable fileExists fileLength
  fileMode fileReadable fileTime fileWritable fillMatrix findFiles findHeft findProgram findSynonyms first firstkey
  fittingIdeal flagLookup flatten flattenRing flip floor flush fold for forceGB fork format formation fpLLL frac
  fraction frames from fromDividedPowers fromDual functionBody gb gbRemove gbSnapshot gbTrace gcd gcdCoefficients
  gcdLLL genera generateAssertions generator generators genericMatrix genericSkewMatrix genericSymmetricMatrix gens
  genus get getChangeMatrix getGlobalSymbol getNetFile getNonUnit getPrimeWithRootOfUnity getSymbol getWWW getc
  getenv global globalAssign globalAssignFunction globalAssignment globalAssignmentHooks globalReleaseFunction
  gradedModule gradedModuleMap gramm graphIdeal graphRing groebnerBasis groupID hash hashTable heft height help
  hermite hh hilbertFunction hilbertPolynomial hilbertSeries hold homogenize homology homomorphism hooks
  horizontalJoin html httpHeaders hypertext icFracP icFractions icMap icPIdeal id ideal idealizer identity if ii
  image imaginaryPart importFrom in incomparable independentSets indeterminate index indexComponents indices
  inducedMap inducesWellDefinedMap infinity info infoHelp input insert installAssignmentMethod installHilbertFunction
  installMethod installMinprimes installPackage installedPackages instance instances integralClosure integrate
  intersect intersectInP intersection interval inverse inverseErf inversePermutation inverseRegularizedBeta
  inverseRegularizedGamma inverseSystem irreducibleCharacteristicSeries irreducibleDecomposition isANumber
  isAffineRing isBorel isCanceled isCommutative isConstant isDirectSum isDirectory isEmpty isField isFinite
  isFinitePrimeField isFreeModule isGlobalSymbol isHomogeneous isIdeal isInfinite isInjective isInputFile
  isIsomorphic isIsomorphism isLLL isLinearType isListener isMember isModule isMonomialIdeal isNormal isOpen
  isOutputFile isPolynomialRing isPrimary isPrime isPrimitive isPseudoprime isQuotientModule isQuotientOf
  isQuotientRing isReady isReal isReduction isRegularFile isRing isSkewCommutative isSorted isSquareFree
  isStandardGradedPolynomialRing isSubmodule isSubquotient isSubset isSupportedInZeroLocus isSurjective isTable
  isUnit isWellDefined isWeylAlgebra isc iterator jacobian jacobianDual join ker kernel kernelLLL
  kernelOfLocalization keys kill koszul last lcm leadCoefficient leadComponent leadMonomial leadTerm left length lift
  liftable limitFiles limitProcesses lines linkFile list listForm listLocalSymbols listSymbols listUserSymbols
  lngamma load loadPackage loadedFiles local localDictionaries localize locate log log1p lookup lookupCount
  makeDirectory makeDocumentTag makePackageIndex makeS2 map markedGB match mathML matrix max maxAllowableThreads
  maxExponent maxPosition member memoize memoizeClear memoizeValues merge mergePairs method methodOptions methods
  midpoint min minExponent minPosition minPres mingens mingle minimalBetti minimalPresentation minimalPresentationMap
  minimalPresentationMapInv minimalPrimes minimalReduction minimizeFilename minors minprimes minus mkdir mod module
  modulo monoid monomialCurveIdeal monomialIdeal monomialSubideal monomials moveFile multidegree multidoc multigraded
  multiplicity mutable mutableIdentity mutableMatrix nanosleep needs needsPackage net netList new newClass
  newCoordinateSystem newNetFile newPackage newRing newline next nextPrime nextkey norm normalCone not notImplemented
  null nullSpace nullaryMethods nullhomotopy numColumns numRows number numcols numerator numeric numericInterval
  numgens numrows odd oeis of ofClass on oo ooo oooo openDatabase openDatabaseOut openFiles openIn openInOut
  openListener openOut openOutAppend operatorAttributes options or order override pack package packageTemplate pad
  pager pairs parent part partition partitions parts path pdim peek permanents permutations pfaffians pi pivots plus
  poincare poincareN polarize poly position positions power powermod precision preimage prepend presentation pretty
  primaryComponent primaryDecomposition print printString printWidth printerr printingTimeLimit processID product
  profile profileSummary projectiveHilbertPolynomial promote protect prune pruningMap pseudoRemainder pseudocode
  pushForward quit quotient quotientRemainder radical radicalContainment random randomKRationalPoint
  randomMutableMatrix rank read readDirectory readPackage readlink realPart realpath recursionDepth reduceHilbert
  reducedRowEchelonForm reductionNumber reesAlgebra reesAlgebraIdeal reesIdeal regSeqInIdeal regex regexQuote
  registerFinalizer regularity regularizedBeta regularizedGamma relations relativizeFilename remainder remove
  removeDirectory removeFile removeLowestDimension reorganize replace res reshape resolution restart resultant return
  returnCode reverse right ring ringFromFractions rootPath rootURI roots rotate round rowAdd rowMult rowPermute
  rowRankProfile rowSwap rsort run runHooks runLengthEncode runProgram same saturate scan scanKeys scanLines
  scanPairs scanValues schedule schreyerOrder searchPath sec sech seeParsing select selectInSubring selectVariables
  separate separateRegexp sequence serialNumber set setEcho setGroupID setIOExclusive setIOSynchronized
  setIOUnSynchronized setRandomSeed setup setupEmacs sheaf sheafExt sheafHom shield show showClassStructure showHtml
  showStructure showTex showUserStructure simpleDocFrob sin singularLocus sinh size size2 sleep smithNormalForm solve
  someTerms sort sortColumns source span specialFiber specialFiberIdeal splice splitWWW sqrt stack stacksProject
  standardForm standardPairs stashValue status stderr stdio step sub sublists submatrix submatrixByDegrees
  subquotient subscript subsets substitute substring subtable sum super superscript support switch sylvesterMatrix
  symbol symbolBody symlinkDirectory symlinkFile symmetricAlgebra symmetricAlgebraIdeal symmetricKernel
  symmetricPower synonym syz syzygyScheme table take tally tan tangentCone tangentSheaf tanh target taskResult
  temporaryFileName tensor tensorAssociativity terms testExample testHunekeQuestion tests tex texMath then
  threadVariable throw time times timing to toAbsolutePath toCC toDividedPowers toDual toExternalString toField
  toList toLower toRR toRRi toSequence toString toUpper top topCoefficients topComponents trace transpose trim true
  truncate truncateOutput try tutorial typicalValues ultimate unbag uncurry undocumented uniform uninstallAllPackages
  uninstallPackage unique uniquePermutations unsequence unstack urlEncode use userSymbols utf8 utf8check
  utf8substring value values variety vars vector versalEmbedding version viewHelp wait wedgeProduct weightRange when
  whichGm while width wikipedia wrap xor youngest zero zeta
  contract' quotient' CC' diff' homomorphism' RRi' quotientRemainder' InexactNumber' peek' submatrix' remainder' RR' adjoint'`;

export const RESERVED: ReadonlySet<string> = new Set([...TAKEN.trim().split(/\s+/), ...Object.keys(PROVISIONS)]);
