export default { support: ['boot'] };
