export default [['read', 'AB + C']];
