export default { support: ['boot'], namespace: 'javax' };
