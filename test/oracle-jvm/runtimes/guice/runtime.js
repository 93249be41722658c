export default { support: ['containers'] };
