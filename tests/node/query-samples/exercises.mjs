const WRITTEN = ['a &', 'a & q', 'a', 'b & a', '?', '*'];

export default WRITTEN.map((move) => ['writeExercise', 'a & b', { answers: [move] }]);
